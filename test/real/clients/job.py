"""Drives the vendor's Python client, and prints what it was told. Arguments: URL, secret, the folder for packages."""
import sys

from appngizer.client import XMLClient
from appngizer.elements import Application, Group, Package, Property, Repository, Site, Subject

url, secret, folder = sys.argv[1:]
XMLClient(url, secret)

repository, site = Repository('Local'), Site('shop')
print('site exists %s' % site.exist())
repository.create(uri='file:' + folder)
Package('catalogue', parents=[repository]).install()
site.create(host='shop.invalid', domain='http://127.0.0.9:9', active=False)
Application('catalogue').assign(site)
print('installed %s' % Application('catalogue').read().findtext('{*}version'))

password = Property('mailPassword', parents=[site])
password.create(value='Canary-mail-7', defaultValue='none')
print('password differs %s' % Property('mailPassword', parents=[site]).is_update_needed(value='Canary-mail-7')[0])
Site('shop').update(description='Our shop')
print('description %s' % Site('shop').read().findtext('{*}description'))

Group('Editors').create(description='They edit')
Subject('jane').create(realName='Jane', email='jane@example.invalid', digest='Canary-jane-8')
print('subject exists %s' % Subject('jane').exist())

Subject('jane').delete()
Group('Editors').delete()
Application('catalogue').deassign(site)
# The client's own Application.delete() fails before it sends anything.
XMLClient().request('DELETE', '/application/catalogue/')
Site('shop').delete()
Repository('Local').delete()
print('site exists %s' % Site('shop').exist())
