<resources>
  <string-array name="sizes"><item>Small</item><item>Large</item></string-array>
  <plurals name="songs"><item quantity="one">%d song</item><item quantity="other">%d songs</item></plurals>
</resources>
