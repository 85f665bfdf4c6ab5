formatVersion: 1
scenario: a body may be in another encoding
exchanges:
  - step: 1
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      base64: |-
        PD94bWwgdmVyc2lvbj0iMS4wIiBlbmNvZGluZz0iSVNPLTg4NTktMSI/Pjxncm91cCB4bWxucz0iaHR0cDovL3d3dy5hcHBuZy5v
        cmcvc2NoZW1hL2FwcG5naXplciIgbmFtZT0iY29udHJhY3QtODFlNDEtZ3JvdXAiPjxkZXNjcmlwdGlvbj5HcvzfZTwvZGVzY3Jp
        cHRpb24+PC9ncm91cD4=
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-81e41-group" self="http://appng.invalid/appNGizer/group/contract-81e41-group">
         <description>Grüße</description>
         <roles/>
        </group>
  - step: 2
    request:
      line: GET /group/contract-81e41-group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-81e41-group" self="http://appng.invalid/appNGizer/group/contract-81e41-group">
         <description>Grüße</description>
         <roles/>
        </group>
  - step: 3
    request:
      line: POST /group
      headers:
        accept: '*/*'
        cookie: '{{session}}'
        content-type: application/xml
      base64: |-
        //48AD8AeABtAGwAIAB2AGUAcgBzAGkAbwBuAD0AIgAxAC4AMAAiACAAZQBuAGMAbwBkAGkAbgBnAD0AIgBVAFQARgAtADEANgAi
        AD8APgA8AGcAcgBvAHUAcAAgAHgAbQBsAG4AcwA9ACIAaAB0AHQAcAA6AC8ALwB3AHcAdwAuAGEAcABwAG4AZwAuAG8AcgBnAC8A
        cwBjAGgAZQBtAGEALwBhAHAAcABuAGcAaQB6AGUAcgAiACAAbgBhAG0AZQA9ACIAYwBvAG4AdAByAGEAYwB0AC0AOAAxAGUANAAx
        AC0AZwByAG8AdQBwADIAIgA+ADwAZABlAHMAYwByAGkAcAB0AGkAbwBuAD4ARwByAPwA3wBlADwALwBkAGUAcwBjAHIAaQBwAHQA
        aQBvAG4APgA8AC8AZwByAG8AdQBwAD4A
    response:
      status: 201
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-81e41-group2" self="http://appng.invalid/appNGizer/group/contract-81e41-group2">
         <description>Grüße</description>
         <roles/>
        </group>
  - step: 4
    request:
      line: GET /group/contract-81e41-group2
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 200
      headers:
        content-type: text/xml
      xml: |-
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <group xmlns="http://www.appng.org/schema/appngizer" name="contract-81e41-group2" self="http://appng.invalid/appNGizer/group/contract-81e41-group2">
         <description>Grüße</description>
         <roles/>
        </group>
  - step: 5
    request:
      line: DELETE /group/contract-81e41-group2/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
  - step: 6
    request:
      line: DELETE /group/contract-81e41-group/
      headers:
        accept: '*/*'
        cookie: '{{session}}'
    response:
      status: 204
      headers:
        location: http://appng.invalid/appNGizer/group
complete: true
