<?xml version="1.0" encoding="UTF-8"?>
<!-- Not named persistence.xml, so that the server leaves it to the application, which chooses the database. -->
<persistence xmlns="https://jakarta.ee/xml/ns/persistence"
             xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
             xsi:schemaLocation="https://jakarta.ee/xml/ns/persistence https://jakarta.ee/xml/ns/persistence/persistence_3_0.xsd"
             version="3.0">
  <persistence-unit name="vitrine" transaction-type="RESOURCE_LOCAL">
    <provider>org.eclipse.persistence.jpa.PersistenceProvider</provider>
    <exclude-unlisted-classes>false</exclude-unlisted-classes>
    <shared-cache-mode>NONE</shared-cache-mode>
    <validation-mode>NONE</validation-mode>
    <properties>
      <property name="eclipselink.weaving" value="false"/>
      <property name="eclipselink.target-server" value="None"/>
      <property name="eclipselink.logging.level" value="OFF"/>
      <property name="eclipselink.jdbc.batch-writing" value="JDBC"/>
      <property name="eclipselink.jdbc.bind-parameters" value="true"/>
      <property name="eclipselink.jdbc.allow-partial-bind-parameters" value="true"/>
    </properties>
  </persistence-unit>
</persistence>
