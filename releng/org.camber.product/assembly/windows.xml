<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>windows-x86_64</id>
  <formats><format>zip</format></formats>
  <componentDescriptors><componentDescriptor>papers.xml</componentDescriptor></componentDescriptors>
  <fileSets>
    <fileSet><directory>${products}/win32/win32/x86_64</directory><outputDirectory>.</outputDirectory></fileSet>
    <fileSet><directory>windows</directory><outputDirectory>.</outputDirectory><lineEnding>crlf</lineEnding></fileSet>
  </fileSets>
</assembly>
