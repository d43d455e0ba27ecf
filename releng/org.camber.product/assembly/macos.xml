<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>macos-aarch64</id>
  <formats><format>tar.gz</format></formats>
  <componentDescriptors><componentDescriptor>papers.xml</componentDescriptor></componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>${products}/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse</directory>
      <outputDirectory>Camber.app/Contents/Eclipse</outputDirectory>
    </fileSet>
  </fileSets>
  <files>
    <file><source>linux/camber</source><outputDirectory>Camber.app/Contents/Eclipse</outputDirectory><fileMode>0755</fileMode></file>
    <file><source>macos/Camber</source><outputDirectory>Camber.app/Contents/MacOS</outputDirectory><fileMode>0755</fileMode></file>
    <file><source>macos/Info.plist</source><outputDirectory>Camber.app/Contents</outputDirectory><filtered>true</filtered></file>
    <file><source>macos/camber-command</source><destName>camber</destName><fileMode>0755</fileMode></file>
  </files>
</assembly>
