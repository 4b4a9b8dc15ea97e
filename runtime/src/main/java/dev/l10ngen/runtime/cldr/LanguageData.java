package dev.l10ngen.runtime.cldr;

/** Generated from CLDR 49 by CldrDataTest. See META-INF/licenses/unicode-cldr.txt. */
final class LanguageData {
  /** Old and alternative language codes. */
  static final PackedStringMap ALIASES =
      new PackedStringMap(
          " aar =aa; abk =ab; ave =ae; ajt =aeb; afr =af; aka tw twi =ak; amh =am; arg =an;"
              + " ara arb =ar; asm =as; ava =av; aym ayr =ay; aze azj =az; bak =ba; bcc =bal; bel"
              + " =be; bul =bg; bh bih =bho; bis =bi; bcl =bik; bam =bm; ben =bn; bod tib =bo; br"
              + "e =br; bos =bs; bxr =bua; cat =ca; che =ce; cha =ch; mhr =chm; cos =co; cre cwd "
              + "=cr; ces cze =cs; chu =cu; chv =cv; cym wel =cy; dan =da; deu ger =de; umu =del;"
              + " xsl =den; dik =din; dgo =doi; ktr kzj kzt tdu =dtp; div =dv; adp dzo =dz; ewe ="
              + "ee; ell gre =el; eng =en; yol =enm; epo =eo; spa =es; ekk est =et; baq eus =eu; "
              + "fas per pes =fa; drw prs tnf =fa-AF; fuc ful =ff; fin =fi; tgl tl =fil; fij =fj;"
              + " fao =fo; fra fre =fr; fry =fy; gle =ga; gya =gba; gla =gd; glg =gl; grn gug =gn"
              + "; gno =gon; gbo =grb; guj prp =gu; glv =gv; hau =ha; hdn =hai; heb iw =he; hin ="
              + "hi; hea =hmn; hmo =ho; hrv scr =hr; hat =ht; hun =hu; arm hye =hy; her =hz; ina "
              + "=ia; blg snb =iba; in ind =id; ile =ie; ibo =ig; iii =ii; esk ipk =ik; ido =io; "
              + "ice isl =is; ita =it; ike iku =iu; jpn =ja; aju =jrb; jav jw =jv; geo kat =ka; k"
              + "ng kon =kg; kik =ki; kua =kj; kaz =kk; kal =kl; spy =kln; khm =km; smd =kmb; kan"
              + " =kn; kor =ko; gom =kok; xpe =kpe; kau knc =kr; kxl =kru; kas =ks; kmr kur =ku; "
              + "kom kpv =kv; cor =kw; kir =ky; lat =la; pnb =lah; ltz =lb; lug =lg; lim =li; lin"
              + " =ln; lao =lo; lit =lt; lub =lu; bxk =luy; lav lvs =lv; emk =man; mlg plt =mg; m"
              + "ah =mh; mao mri =mi; mac mkd =mk; mal =ml; drh khk mon =mn; mar =mr; may msa zsm"
              + " =ms; mlt =mt; dhd =mwr; bur mya =my; nau =na; nob =nb; nde =nd; nep npi =ne; nd"
              + "o =ng; dut nld =nl; nno =nn; nor =no; nbl =nr; nav =nv; nya =ny; oci =oc; ojg oj"
              + "i =oj; gaz orm =om; ori ory =or; oss =os; pan =pa; pli =pi; pol =pl; pbu pus =ps"
              + "; por =pt; que quz =qu; mup =raj; roh =rm; run =rn; mo mol ron rum =ro; rmy =rom"
              + "; rus =ru; kin =rw; cls san =sa; src srd =sc; snd =sd; sme =se; sag =sg; sin =si"
              + "; slk slo =sk; slv =sl; smo =sm; sna =sn; som =so; alb als sqi =sq; scc srp =sr;"
              + " hbs sh =sr-Latn; cnr =sr-ME; ssw =ss; sot =st; sun =su; swe =sv; swa swh =sw; s"
              + "wc =sw-CD; cld =syr; tam =ta; tel =te; tgk =tg; tha =th; tir =ti; tuk =tk; ttq ="
              + "tmh; tsn =tn; ton =to; tur =tr; tso =ts; tat =tt; tah =ty; uig =ug; ukr =uk; urd"
              + " =ur; uzb uzn =uz; ven =ve; vie =vi; vol =vo; wln =wa; wol =wo; xho =xh; ji ydd "
              + "yid =yi; yor =yo; zha zyb =za; zai =zap; chi cmn zho =zh; zul =zu; diq =zza;");

  /** Every known language, with its usual script. */
  static final PackedStringMap SCRIPTS =
      new PackedStringMap(
          " day dra elx fat fiu gem ijo inc ine ira iro kar khi map mis mkh mno mul mun myn"
              + " nah nai nic nub oto paa phi pra roa sai sal sem sgn sio sit sla smi son ssa sux"
              + " tai tlh tup tut wak wen ypk zbl znd zxx =; aeb ar arq ars ary arz bal bej bgn b"
              + "qi brh chg ckb fa gbz glk khw ks lah lrc mde mzn ota ps sd sdh shu swb ug ur =Ar"
              + "ab; arc =Armi; hy =Armn; ae =Avst; kaw =Bali; bax =Bamu; as bn bpy mni =Beng; kh"
              + "o =Brah; ccp =Cakm; cr csw iu oj =Cans; chr =Cher; cop =Copt; ab ady alt av ba b"
              + "e bg bua ce chm crh cu cv dar inh kaa kbd kk koi krc kum kv ky lez mdf mk mn mrj"
              + " myv nog os ru rue sah sel sr tg tt tyv udm uk xal =Cyrl; anp awa bgc bho bra br"
              + "x doi gon hi hif kok kru mag mai mr mwr ne new raj sa xnr =Deva; egy =Egyp; am b"
              + "yn gez ti tig wal =Ethi; ka xmf =Geor; got =Goth; el grc pnt tsd =Grek; gu =Gujr"
              + "; pa =Guru; gan hak hsn nan wuu zh =Hans; lzh yue =Hant; he jpr jrb lad yi =Hebr"
              + "; hnj =Hmnp; ja =Jpan; ain =Kana; km =Khmr; kn tcy =Knda; ko =Kore; lo =Laoo; mg"
              + "a =Latg; aa ace ach ada af afh agq ak akz ale aln an ang arn aro arp arw asa ast"
              + " avk ay az ban bar bas bbc bbj bem bew bez bfd bi bik bin bjn bkm bla blo bm br "
              + "bs bss bug bum byv ca cad car cay cch ceb cgg ch chb chk chn cho chp chy co cps "
              + "cs csb cy da dak dav de del den dgr din dje dsb dtp dua dum dyo dyu dzg ebu ee e"
              + "fi egl eka en enm eo es esu et eu ewo ext fan ff fi fil fit fj fo fon fr frc frm"
              + " fro frp frr frs fur fy ga gaa gag gay gba gd gil gl gmh gn goh gor grb gsw guc "
              + "gur guw guz gv gwi ha hai haw hil hmn ho hr hsb ht hu hup hz ia iba ibb id ie ig"
              + " ik ilo io is it izh jam jbo jgo jmc jut jv kab kac kaj kam kbl kcg kde kea ken "
              + "kfo kg kgp kha khq ki kiu kj kkj kl kln kmb kos kpe kr kri krj krl kro ksb ksf k"
              + "sh ku kut kw kxv la lag lam lb lfn lg li lij liv lkt lld lmo ln lol loz lt ltg l"
              + "u lua lui lun luo lus luy lv lzz mad maf mak man mas mdh mdr men mer mfe mg mgh "
              + "mgo mh mi mic min moh mos ms mt mua mus mwl mwv mye na nap naq nb nd nds ng nia "
              + "niu njo nl nmg nn nnh no nov nr nso nus nv ny nym nyn nyo nzi oc om pag pam pap "
              + "pau pcd pcm pdc pdt pfl pi pl pms pon prg pro pt qu quc qug rap rar rgn rif rm r"
              + "n ro rof rom rtm rug rup rw rwk sad saq sas sba sbp sc scn sco sdc se see seh se"
              + "i ses sg sga sgs sid sk sl sli sly sm sma smj smn sms sn snk so sq srn srr ss ss"
              + "y st stq su suk sus sv sw szl tem teo ter tet tiv tk tkl tkr tli tly tmh tn to t"
              + "og tok tpi tr tru trv ts tsi ttt tum tvl twq ty tzm umb uz ve vec vep vi vls vmf"
              + " vmw vo vot vro vun wa wae war was wbp wo xh xog yao yap yav ybb yo yrl za zap z"
              + "ea zu zun zza =Latn; ml =Mlym; mnc =Mong; my shn =Mymr; nwc =Newa; nqo =Nkoo; sa"
              + "t =Olck; or =Orya; osa =Osge; pal =Phli; phn =Phnx; non =Runr; sam =Samr; saz =S"
              + "aur; ase =Sgnw; si =Sinh; sog =Sogd; syc syr =Syrc; bfq ta =Taml; te =Telu; shi "
              + "zen zgh =Tfng; dv =Thaa; th =Thai; bo dz =Tibt; uga =Ugar; vai =Vaii; peo =Xpeo;"
              + " akk hit =Xsux; ii =Yiii;");

  /** Where a language is written in another script. */
  static final PackedStringMap REGIONAL_SCRIPTS =
      new PackedStringMap(
          " az-IQ az-IR ha-CM ha-SD kk-AF kk-CN kk-IR kk-MN ku-IQ ku-IR ku-LB ky-CN ms-CC p"
              + "a-PK tg-PK uz-AF =Arab; az-RU ku-AM ku-AZ ku-GE ku-TM pnt-RU ug-KZ ug-MN uz-CN ="
              + "Cyrl; pi-IN sd-IN =Deva; lzz-GE =Geor; yue-CN =Hans; hak-TW nan-MO nan-TW zh-AU "
              + "zh-BN zh-GB zh-GF zh-HK zh-ID zh-MO zh-PA zh-PF zh-PH zh-SR zh-TH zh-TW zh-US zh"
              + "-VN =Hant; ky-TR pnt-TR sr-ME sr-RO sr-TR =Latn; mn-CN =Mong; pi-MM =Mymr; pi-LK"
              + " =Sinh; pi-TH =Thai;");

  /** Regions that inherit from another before their language. */
  static final PackedStringMap PARENTS =
      new PackedStringMap(
          " en-150 en-AG en-AI en-AU en-BB en-BM en-BS en-BW en-BZ en-CC en-CK en-CM en-CX "
              + "en-CY en-DG en-DM en-ER en-FJ en-FK en-FM en-GB en-GD en-GG en-GH en-GI en-GM en"
              + "-GS en-GY en-HK en-ID en-IE en-IL en-IM en-IN en-IO en-JE en-JM en-KE en-KI en-K"
              + "N en-KY en-LC en-LR en-LS en-MG en-MO en-MS en-MT en-MU en-MV en-MW en-MY en-NA "
              + "en-NF en-NG en-NR en-NU en-NZ en-PG en-PK en-PN en-PW en-RW en-SB en-SC en-SD en"
              + "-SG en-SH en-SL en-SS en-SX en-SZ en-TC en-TK en-TO en-TT en-TV en-TZ en-UG en-V"
              + "C en-VG en-VU en-WS en-ZA en-ZM en-ZW =en-001; en-AT en-BE en-CH en-CZ en-DE en-"
              + "DK en-EE en-ES en-FI en-FR en-GE en-HU en-IT en-LT en-LV en-NL en-NO en-PL en-PT"
              + " en-RO en-SE en-SI en-SK en-UA =en-150; es-AR es-BO es-BR es-BZ es-CL es-CO es-C"
              + "R es-CU es-DO es-EC es-GT es-HN es-MX es-NI es-PA es-PE es-PR es-PY es-SV es-US "
              + "es-UY es-VE =es-419; pt-AO pt-CH pt-CV pt-GQ pt-GW pt-LU pt-MO pt-MZ pt-ST pt-TL"
              + " =pt-PT; zh-Hant-MO =zh-Hant-HK;");

  /** The region that best stands for a locale. */
  static final PackedStringMap MAIN_REGIONS =
      new PackedStringMap(
          " eo ia tok =001; ps uz-Arab =AF; sq =AL; hy =AM; az az-Cyrl =AZ; bs bs-Cyrl =BA;"
              + " bn ccp =BD; bg =BG; rn =BI; blo =BJ; kgp pt yrl =BR; dz =BT; be =BY; csw =CA; l"
              + "n lu =CD; sg =CF; gsw rm wae =CH; agq bas dua ewo jgo kkj ksf mgo mua nmg nnh ya"
              + "v =CM; bo ii kk-Arab ug yue-Hans za zh =CN; kea =CV; cs =CZ; de dsb hsb ksh nds "
              + "=DE; da =DK; kab =DZ; et ie =EE; ar =EG; ast ca es eu gl =ES; am om ti =ET; fi s"
              + "mn =FI; fo =FO; br fr oc =FR; cy en-001 gd kw =GB; ka os =GE; ak ee gaa =GH; kl "
              + "=GL; ff-Adlm nqo =GN; el =GR; yue =HK; hr =HR; hu =HU; id jv su =ID; ga =IE; he "
              + "=IL; gv =IM; as bgc bho brx doi gu hi hi-Latn kn kok kok-Latn ks ks-Deva kxv kxv"
              + "-Deva kxv-Orya kxv-Telu mai ml mni mr or pa raj sa sat sd-Deva ta te xnr =IN; ck"
              + "b syr =IQ; fa lrc mzn =IR; is =IS; fur it lij lmo pms sc scn vec =IT; ja =JP; da"
              + "v ebu guz kam ki kln luo luy mas mer saq =KE; ky =KG; km =KH; ko =KR; kk =KZ; lo"
              + " =LA; si =LK; vai vai-Latn =LR; lt =LT; lb =LU; lv =LV; shi shi-Latn tzm zgh =MA"
              + "; mg =MG; mk =MK; bm khq ses =ML; my shn =MM; mn =MN; mt =MT; mfe =MU; es-419 =M"
              + "X; ms =MY; mgh seh vmw =MZ; naq =NA; dje twq =NE; ha ig pcm yo =NG; fy nl =NL; n"
              + "b nn no se =NO; ne =NP; mi =NZ; qu =PE; ceb fil =PH; pa-Arab sd ur =PK; pl prg s"
              + "zl =PL; ro =RO; sr sr-Latn =RS; ba bua ce cv ru sah tt tyv =RU; rw =RW; sv =SE; "
              + "sl =SI; sk =SK; dyo ff wo =SN; so =SO; nus =SS; th =TH; tg =TJ; tk =TM; to =TO; "
              + "ku tr =TR; zh-Hant =TW; asa bez jmc kde ksb lag rof rwk sbp sw vun =TZ; uk yi =U"
              + "A; cgg lg nyn teo xog =UG; chr en haw lkt =US; uz uz-Cyrl =UZ; vi =VN; af nso st"
              + " tn xh zu =ZA; bem =ZM; nd sn =ZW;");

  private LanguageData() {}
}
