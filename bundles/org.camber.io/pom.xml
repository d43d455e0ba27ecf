<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.camber</groupId>
    <artifactId>camber</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.camber.io</artifactId>
  <name>Camber Files</name>
  <dependencies>
    <dependency><groupId>org.camber</groupId><artifactId>org.camber.core</artifactId></dependency>
    <dependency><groupId>org.camber</groupId><artifactId>org.camber.effects</artifactId></dependency>
    <dependency><groupId>com.google.code.gson</groupId><artifactId>gson</artifactId></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-compress</artifactId></dependency>
    <dependency><groupId>de.siegmar</groupId><artifactId>fastcsv</artifactId></dependency>
    <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel</artifactId></dependency>
    <dependency><groupId>com.fasterxml</groupId><artifactId>aalto-xml</artifactId></dependency>
    <dependency><groupId>commons-io</groupId><artifactId>commons-io</artifactId></dependency>
    <dependency><groupId>com.github.albfernandez</groupId><artifactId>juniversalchardet</artifactId></dependency>
    <dependency><groupId>org.apache.poi</groupId><artifactId>poi</artifactId></dependency>
  </dependencies>
</project>
