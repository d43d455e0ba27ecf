<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.camber.platform.methods">
    <method class="org.example.powerlaw.PowerLawMethod"/>
  </extension>
</plugin>
