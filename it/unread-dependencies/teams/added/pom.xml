<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example.unread</groupId>
    <artifactId>teams</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>added</artifactId>
  <packaging>pom</packaging>
</project>
