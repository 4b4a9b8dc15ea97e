<resources>
  <string name="hello_user">Kumusta</string>
  <string name="thanks">Salamat</string>
</resources>
