// Spring takes the ending of a path for a wish for a media type, if Tomcat or Spring itself knows one for it.

const setOf = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

/** Of a kind of XML or JSON. */
export const DATA_ENDINGS: ReadonlySet<string> = setOf(`
  atom atomcat atomsvc ccxml cdxml dae davmount dbk dd2 dtb emma es3 et3 gml gpx grxml hal ink inkml irp json jsonml
  kml lasxml lbe link66 lostxml mads mathml meta4 metalink mets mods mpkg mrcx mscml musicxml mxml ncx omdoc opf
  osfpvg pskcxml rdf res rif rl rld rs rsd rss sbml sdkd sdkm shf smi smil sru srx ssdl ssml svg svgz tei teicorpus
  tfi uoml uvt uvvt vxml wbs wsdl wspolicy x3d x3dz xaml xdf xdm xdp xdssc xenc xer xht xhtml xhvml xlf xml xop xpl
  xsl xslt xsm xspf xul xvm xvml yin zaz zmm
`);

/** Of any other type, which appNG cannot write. `com` and `org` are among them. */
export const OTHER_ENDINGS: ReadonlySet<string> = setOf(`
  123 3dmf 3dml 3ds 3g2 3gp 7z aab aac aam aas abs abw ac acc ace acu acutc adp aep afm afp ahead ai aif aifc aiff
  aim air ait ami anx apk appcache application apr arc art asc asf asm asn aso asp asx atc atx au avi avif avx aw
  axa axs axv azf azs azw bat bcpio bdf bdm bed bh2 blb blorb bmi bmp body book box boz btif bz bz2 c c++ c11amc
  c11amz c4d c4f c4g c4p c4u cab caf cal cap car cat cb7 cba cbr cbt cbz cc cct ccv cdbcmsg cdf cdkey cdmia cdmic
  cdmid cdmio cdmiq cdx cdy cer cfs cgm chat chm chrt cif cii cil cla class clkk clkp clkt clkw clkx clp cmc cmdf
  cml cmp cmx cod com conf cpio cpp cpt crd crl crt cryptonote csh csml csp css cst csv cu curl cww cxt cxx daf dart
  dataless dcr dcurl ddd deb def der dfac dgc dib dic dir dis djv djvu dll dmg dmp dna doc docm docx dot dotm dotx
  dp dpg dra dsc dsf dssc dtd dts dtshd dv dvb dvi dwf dwg dxf dxp dxr ecelp4800 ecelp7470 ecelp9600 ecma edm edx
  efif ei6 emf eml emz eol eot eps epub es esa esf etx eva evy exi ext ez ez2 ez3 f f4v f77 f90 fbs fcdt fcs fdf
  fe_launch fg5 fgd fh fh4 fh5 fh7 fhc fif fig flac fli flo flv flw flx fly fm fnc for fpx frame frm fsc fst ftc fti
  fvt fxp fxpl fzs g2w g3 g3f g3w gac gam gbr gca gdl geo gex ggb ggs ggt ghf gif gim gmx gnumeric gph gqf gqs gram
  gramps gre grv gsf gtar gtm gtw gv gxf gxt gz h h261 h263 h264 hbci hdf hh hlp hpgl hpid hps hqx htc htke htm html
  hvd hvp hvs i2g icc ice icm ico ics ief ifb ifm iges igl igm igs igx iif imp ims in ins install iota ipfix ipk irm
  iso itp ivp ivu jad jam jar java jisp jlt jnlp joda jpe jpeg jpg jpgm jpgv jpm js jsf jspf jxl kar karbon kfo kia
  kmz kne knp kon kpr kpt kpxx ksp ktr ktx ktz kwd kwt latex lbd lcc les lha list list3820 listafp lnk log lrm ls
  ltf lvp lwp lzh m13 m14 m1v m21 m2a m2t m2ts m2v m3a m3u m3u8 m4a m4b m4r m4u m4v ma mac mag maker man mb mbd mbk
  mbox mc1 mcd mcurl mdb mdi me mesh mfm mft mgp mgz mid midi mie mif mil mime mj2 mjp2 mjs mk3d mka mks mkv mlp mmd
  mmf mmid mmr mng mny mobi mocha mov movie mp1 mp2 mp21 mp2a mp2v mp3 mp4 mp4a mp4s mp4v mpa mpa2 mpc mpe mpeg
  mpega mpg mpg4 mpga mpm mpn mpp mpt mpv2 mpy mqy mrc ms mseed mseq msf msh msi msl msty mts mus mvb mwf mxf mxl
  mxs mxu n-gage n3 nb nbp nc nfo ngdat nitf nlu nml nnd nns nnw npx nsc nsf ntf nzb oa2 oa3 oas obd obj oda odb odc
  odf odft odg odi odm odp ods odt oga ogg ogv ogx onepkg onetmp onetoc onetoc2 opml opp oprc opus org osf otc otf
  otg oth oti otp ots ott oxps oxt p p10 p12 p3d p7b p7c p7m p7r p7s p8 pac pas paw pbd pbm pcap pcd pcf pcl pclxl
  pcn pct pcurl pcx pdb pdf pfa pfb pfm pfr pfx pgm pgn pgp pic pict pki pkipath pl plb plc plf pls pml png pnm pnt
  portpkg pot potm potx ppam ppd ppm pps ppsm ppsx ppt pptm pptx ppz pqa prc pre prf ps psb psd psf ptid pub pvb pwn
  pya pyv qam qbo qfx qps qt qti qtif qwd qwt qxb qxd qxl qxt ra rad ram rar ras rcprofile rdz rep rgb rip ris rlc
  rm rmi rmp rms rmvb rnc roa roff rp9 rpss rpst rq rtf rtx s s3m saf sc scd scm scq scs scurl sda sdc sdd sdp sdw
  sea see seed sema semd semf ser setpay setreg sfd-hdstx sfs sfv sgi sgl sgm sgml sh shar shtml sid sig sil silo
  sis sisx sit sitx skd skm skp skt sldm sldx slt sm smf smv smzip snd snf spc spf spl spot spp spq spx sql sqlite
  sqlite3 src srt sse ssf st stc std stf sti stk stl str stw sub sus susp sv4cpio sv4crc svc svd svf svr swa swf swi
  sxc sxd sxg sxi sxm sxw t t3 taglet talk tao tar tcap tcl teacher tex texi texinfo text tfm tga thmx tif tiff tmo
  torrent tpl tpt tr tra trm ts tsd tsv ttc ttf ttl twd twds txd txf txt u32 udeb ufd ufdl ulw ulx umj unityweb uri
  uris urls ustar utz uu uva uvd uvf uvg uvh uvi uvm uvp uvs uvu uvv uvva uvvd uvvf uvvg uvvh uvvi uvvm uvvp uvvs
  uvvu uvvv uvvx uvvz uvx uvz v5d vcard vcd vcf vcg vcs vcx vdo vis viv vob vor vox vrml vrw vsd vsf vss vst vsw vts
  vtu w3d wad wasm wav wax wba wbmp wbxml wcm wdb wdp weba webm webp wfx wg wgt wi wks wm wma wmd wmf wml wmlc wmls
  wmlsc wmv wmx wmz woff woff2 wpd wpl wps wqd wri wrl wsrc wtb wvr wvx x32 x3db x3dbz x3dv x3dvz xap xar xbap xbd
  xbm xdw xfdf xfdl xif xla xlam xlc xlm xls xlsb xlsm xlsx xlt xltm xltx xlw xm xo xpi xpm xpr xps xpw xpx xwd xyz
  xz yang z z1 z2 z3 z4 z5 z6 z7 z8 zip zir zirz
`);
