<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example.unread</groupId>
  <artifactId>unread-dependencies</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>
  <modules>
    <module>teams</module>
    <module>company</module>
  </modules>
</project>
