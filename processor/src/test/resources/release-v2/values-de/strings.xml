<resources>
  <plurals name="songs"><item quantity="one">%d Lied</item><item quantity="other">%d Lieder</item></plurals>
</resources>
