<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example.unread</groupId>
    <artifactId>teams</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>first</artifactId>
  <packaging>pom</packaging>
  <dependencies>
    <dependency>
      <groupId>com.example.unread</groupId>
      <artifactId>base</artifactId>
      <version>1.0</version>
      <classifier>policies</classifier>
      <type>zip</type>
    </dependency>
    <dependency>
      <groupId>com.example.unread</groupId>
      <artifactId>deep</artifactId>
      <version>1.0</version>
      <classifier>policies</classifier>
      <type>zip</type>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
