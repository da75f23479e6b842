<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example.reactor</groupId>
  <artifactId>bundles-in-reactor</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <modules>
    <module>company</module>
    <module>release</module>
    <module>security</module>
    <module>vocabulary</module>
  </modules>
</project>
