package dev.l10ngen.runtime.cldr;

/** Generated from CLDR 49 by CldrDataTest. See META-INF/licenses/unicode-cldr.txt. */
final class OrdinalData {
  /** Ordinal rules, but for "other". */
  static final PackedStringMap RULES =
      new PackedStringMap(
          " af =few:i%100=2-19; be =few:n%10=2,3&n%100!=12,13; uk =few:n%10=3&n%100!=13; tk"
              + " =few:n%10=6,9|n=10; kk =many:n%10=6|n%10=9|n%10=0&n!=0; it lld sc vec =many:n=1"
              + "1,8,80,800; lij scn =many:n=11,8,80-89,800-899; bg =one:i%10=1&i%100!=11/two:i%1"
              + "0=2&i%100!=12/few:i%10=3,4&i%100!=13,14; mk =one:i%10=1&i%100!=11/two:i%10=2&i%1"
              + "00!=12/many:i%10=7,8&i%100!=17,18; az =one:i%10=1,2,5,7,8|i%100=20,50,70,80/few:"
              + "i%10=3,4|i%1000=100,200,300,400,500,600,700,800,900/many:i=0|i%10=6|i%100=40,60,"
              + "90; ka =one:i=1/many:i=0|i%100=2-20,40,60,80; en =one:n%10=1&n%100!=11/two:n%10="
              + "2&n%100!=12/few:n%10=3&n%100!=13; sv =one:n%10=1,2&n%100!=11,12; es =one:n%10=1,"
              + "3&n%100!=11; bal fil fr ga hy lo ms ro vi =one:n=1; gd =one:n=1,11/two:n=2,12/fe"
              + "w:n=3,13; ca =one:n=1,3/two:n=2/few:n=4; hu =one:n=1,5; as bn =one:n=1,5,7,8,9,1"
              + "0/two:n=2,3/few:n=4/many:n=6; or =one:n=1,5,7-9/two:n=2,3/few:n=4/many:n=6; ne ="
              + "one:n=1-4; kw =one:n=1-4|n%100=1-4,21-24,41-44,61-64,81-84/many:n=5|n%100=5; sq "
              + "=one:n=1/many:n%10=4&n%100!=14; kok mr =one:n=1/two:n=2,3/few:n=4; gu hi =one:n="
              + "1/two:n=2,3/few:n=4/many:n=6; blo =zero:i=0/one:i=1/few:i=2,3,4,5,6; cy =zero:n="
              + "0,7,8,9/one:n=1/two:n=2/few:n=3,4/many:n=5,6;");

  private OrdinalData() {}
}
