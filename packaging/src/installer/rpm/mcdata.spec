Name: mcdata
Version: @version@
Release: 1
Summary: Dispatcher console, client and server for mission-critical data
License: See /usr/share/doc/mcdata/THIRD-PARTY-NOTICES.txt
# Libraries go by their file names, which are the same in every distribution.
AutoReqProv: no
Requires: libc.so.6(GLIBC_@glibc@)(64bit), libstdc++.so.6()(64bit), libz.so.1()(64bit)
Requires: libgtk-3.so.0()(64bit), libXtst.so.6()(64bit), libasound.so.2()(64bit)
Requires: libfreetype.so.6()(64bit), libharfbuzz.so.0()(64bit), liblcms2.so.2()(64bit), fontconfig
Requires: libGL.so.1()(64bit), libXxf86vm.so.1()(64bit)
Requires(post): /usr/sbin/useradd
Recommends: dejavu-sans-fonts

# The files are packed as they are: stripping or repacking would break signed jars.
%global __os_install_post %{nil}
%global debug_package %{nil}
%global _build_id_links none
%global _binary_payload w9.zstdio

%description
Group and direct messages, emergency alarms, files and an archive for a
control room, by 3GPP MCData (TS 23.282). It brings its own Java runtime,
and a service that stays off until it is enabled.

%install
cp -a "%{tree}/." "%{buildroot}"

%post
/opt/mcdata/lib/maintain installed

%preun
if [ "$1" = 0 ]; then
  /opt/mcdata/lib/maintain removing
  rm -f /etc/systemd/system/multi-user.target.wants/mcdata.service
fi

%files
/opt/mcdata
/usr/bin/mcdata
/usr/lib/systemd/system/mcdata.service
/usr/share/applications/mcdata.desktop
/usr/share/icons/hicolor/256x256/apps/mcdata.png
/usr/share/doc/mcdata
%config(noreplace) /etc/default/mcdata
