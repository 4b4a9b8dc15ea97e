<resources>
  <string name="hello_user">Hello</string>
  <string name="thanks">Thanks</string>
</resources>
