<resources>
  <string name="hello_user">Mabuhay</string>
  <string name="thanks">Maraming salamat</string>
</resources>
