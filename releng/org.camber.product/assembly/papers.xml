<?xml version="1.0" encoding="UTF-8"?>
<!-- What every archive holds beside the program. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <fileSets>
    <fileSet>
      <directory>${camber.root}</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include><include>LICENSE</include><include>NOTICE.md</include>
        <include>docs/**</include><include>examples/**</include>
      </includes>
      <excludes><exclude>**/*.model</exclude><exclude>**/target/**</exclude><exclude>**/.project</exclude><exclude>**/.settings/**</exclude></excludes>
    </fileSet>
    <fileSet><directory>licenses</directory></fileSet>
  </fileSets>
</component>
