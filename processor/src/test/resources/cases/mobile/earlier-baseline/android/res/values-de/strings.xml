<resources>
  <string name="hello_user">Hallo</string>
  <string name="thanks">Danke</string>
</resources>
