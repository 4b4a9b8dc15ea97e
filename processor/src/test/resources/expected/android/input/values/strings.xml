<resources>
  <string name="sign_in">Welcome, %1$s</string>
  <plurals name="songs">
    <item quantity="one">%d song</item>
    <item quantity="other">%d songs</item>
  </plurals>
  <string-array name="sizes">
    <item>Small</item>
    <item>Large</item>
  </string-array>
</resources>
