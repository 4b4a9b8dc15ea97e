<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>modules</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>library</module>
    <module>fat-jar</module>
    <module>spring</module>
    <module>kotlin</module>
  </modules>

  <!-- The README's snippet -->
</project>
