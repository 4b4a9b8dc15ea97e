# Templates of our own, and what Stencil 0.15.1 with StencilSwiftKit 2.10.1 makes of each, set up as
# SwiftGen 6.6 sets them up: with its legacy spacing, and where that differs with the modern one.
context:
  "name": "tea pot"
  "empty": ""
  "n": 3
  "zero": 0
  "minus": -2
  "half": 0.5
  "yes": true
  "no": false
  "none": []
  "blank": {}
  "teas": ["green", "black", "it's \"red\""]
  "sizes": [1, 2, 3]
  "grid": [[1, 2], [3, 4]]
  "price": {"mate": 3, "Chai": 2, "assam": 1.5}
  "key": "mate"
  "shop": {"name": "Leaf", "rooms": [{"name": "front", "rooms": [{"name": "nook"}]}, {"name": "back"}]}
  "lines": "a\n\n  b \nc"
  "accent": "éx"
  "reals": [1e-05, 0.0001, 2000000000000000.0, 9007199254740992.0, 1.2e+16, 1e+22, 0.1, 2e+23, -2.5, 123456.789]
files:
  part.stencil: "<{{ name }}>\n\n{% set leak 1 %}"
  macros.stencil: "dropped{% macro twice x %}{{ x }}{{ x }}{% endmacro %}"
  base.stencil: "({% block head %}H{% endblock %}|{% block foot %}F{% endblock %}|{{ block.head }})"
  middle.stencil: "{% extends \"base.stencil\" %}{% block head %}m{{ block.super }}{% endblock %}"
cases:
  - template: "{{ name }}, {{name}}{# no #}{{ absent }}{{ absent.deeper }} { } {%%}"
    legacy: "tea pot, tea pot { } "
    modern: "tea pot, tea pot { }"
  - template: "{{ n }} {{ half }} {{ yes }} {{ 1.50 }} {{ -7 }} {{ 'a \"b\"' }} {{ 1e3 }} {{ 0.00001 }} {{ 16777216.0 }} {{ 40000000.0 }}"
    legacy: "3 0.5 true 1.5 -7 a \"b\" 1000.0 1e-05 16777216.0 4e+07"
  - template: "{{ teas }} {{ grid }} {{ none }} {{ blank }}"
    legacy: "[\"green\", \"black\", \"it\\'s \\\"red\\\"\"] [[1, 2], [3, 4]] [] [:]"
  - template: "{{ reals }}"
    legacy: "[1e-05, 0.0001, 2000000000000000.0, 9007199254740992.0, 1.2e+16, 1e+22, 0.1, 2e+23, -2.5, 123456.789]"
  - template: "{{ teas.first }} {{ teas.1 }} {{ teas.last }} {{ teas.count }} {{ teas.7 }} {{ price.count }} {{ shop.rooms.0.rooms.first.name }}"
    legacy: "green black it's \"red\" 3  3 nook"
  - template: "{{ name.first }}{{ name.last }}{{ name.4 }} {{ name.count }} {{ accent.count }} {{ name.first == \"t\" }}"
    legacy: "ttp 7 2 false"
  - template: "{{ price[key] }} {{ grid[zero][1] }} {{ teas[sizes[0]] }} {{ shop[\"name\"] }} {{ shop.rooms[1].name }}"
    legacy: "3 2 black Leaf back"
  - template: "{{ price[absent] }}"
    refused: true
  - template: "{{ shop..name }}"
    refused: true
  - template: "{{ teas[0 }}"
    refused: true
  - template: "{% if no %}{{ shop..name }}{% endif %}unreached"
    legacy: "unreached"
  - template: "{{ \"y\" if yes }}{{ \"y\" if no }}{{ \"y\" if no else name|uppercase }} {{ n > 2 }} {{ not n }}"
    legacy: "yTEA POT true false"
  - template: "{{ name | uppercase }} {{ name |uppercase }} {{ teas | join : \"+\" }} {{ two words }}"
    legacy: "TEA POT TEA POT green+black+it's \"red\" "
  - template: "{{\n  name\n  |uppercase\n}}"
    legacy: "TEA POT"
  - template: "{{ }}"
    refused: true
  - template: "{% if empty or zero or minus or none or blank or no or absent %}some{% else %}none{% endif %}"
    legacy: "none"
  - template: "{% if name and half and teas and price and \"false\" %}all{% endif %}"
    legacy: "all"
  - template: "{% if n == 1 %}a{% elif n == 3.0 %}b{% elif yes %}c{% else %}d{% endif %}"
    legacy: "b"
  - template: "{% ifnot absent %}a{% else %}b{% endif %}{% ifnot n %}c{% else %}d{% endif %}"
    legacy: "ad"
  - template: "{{ n == \"3\" }} {{ yes == 1 }} {{ absent == gone }} {{ absent != empty }} {{ teas == teas }} {{ \"b\" > \"a\" }} {{ n <= 3 }} {{ n >= 4 }} {{ half < 1 }}"
    legacy: "false false true true false false true false true"
  - template: "{{ \"green\" in teas }} {{ \"a p\" in name }} {{ 2 in sizes }} {{ \"mate\" in price }} {{ n in 1...4 }} {{ empty in name }}"
    legacy: "true true true false true false"
  - template: "{% if yes or no and no %}a{% endif %}{% if (yes or no) and no %}b{% endif %}{% if not n == 4 %}c{% endif %}{% if not (yes and (no or n)) %}d{% endif %}"
    legacy: "ac"
  - template: "{% if \"green\" in teas and yes %}loose{% endif %}|{% if (\"green\" in teas) and yes %}tight{% endif %}"
    legacy: "|tight"
  - template: "{% if (n > 1) == true %}a{% endif %}{% if (n > 1) != true %}b{% endif %}"
    legacy: "b"
  - template: "{% if n n %}{% endif %}"
    refused: true
  - template: "{% if n and %}{% endif %}"
    refused: true
  - template: "{% if (n %}{% endif %}"
    refused: true
  - template: "{% if n %}"
    refused: true
  - template: "{% if n %}{% else if yes %}{% endif %}"
    refused: true
  - template: "{% endif %}"
    refused: true
  - template: "{% unless n %}"
    refused: true
  - template: "{% for t in sizes %}{{ forloop.counter }}/{{ forloop.counter0 }}/{{ forloop.length }}{{ \"F\" if forloop.first }}{{ \"L\" if forloop.last }} {% endfor %}"
    legacy: "1/0/3F 2/1/3 3/2/3L "
    modern: "1/0/3F2/1/33/2/3L"
  - template: "{% for s in sizes where s != 2 %}{{ s }}:{{ forloop.length }}{{ \",\" if not forloop.last }}{% endfor %}"
    legacy: "1:2,3:2"
  - template: "{% for k, v in price %}{{ k }}={{ v }};{% endfor %}{% for k in price %}{{ k }}{% endfor %}{% for _,v in price where v > 1.5 %}{{ v }}{% endfor %}"
    legacy: "Chai=2;assam=1.5;mate=3;Chaiassammate23"
  - template: "{% for a,b,c in price %}{% endfor %}"
    refused: true
  - template: "{% for x in none %}x{% empty %}a{% endfor %}{% for x in name %}x{% empty %}b{% endfor %}{% for x in sizes where no %}x{% empty %}c{% endfor %}"
    legacy: "abc"
  - template: "{% for i in 1...n %}{{ i }}{% endfor %} {% for i in n...minus %}{{ i }}{% endfor %} {{ 1...sizes.count }}"
    legacy: "123 3210-1-2 [1, 2, 3]"
    modern: "1233210-1-2 [1, 2, 3]"
  - template: "{% for i in 1...name %}{% endfor %}"
    refused: true
  - template: "{% for i in 1...5 %}{% if i == 2 %}{% continue %}{% endif %}{{ i }}{% if i == 4 %}!{% break %}{% endif %}.{% endfor %}"
    legacy: "1.3.4!"
  - template: "{% rows: for r in 1...3 %}{% for c in 1...3 %}{% if c == 2 and r == 1 %}{% continue rows %}{% endif %}{% if r == 3 %}{% break rows %}{% endif %}{{ forloop.rows.counter }}{{ c }} {% endfor %};{% endfor %}."
    legacy: "11 21 22 23 ;."
    modern: "11212223;."
  - template: "{% for r in grid %}{% for c in r %}{{ c }}{% break %}{% endfor %}-{% endfor %}"
    legacy: "1-3-"
  - template: "{% for r in grid %}{% break elsewhere %}{% endfor %}"
    refused: true
  - template: "{% break %}"
    refused: true
  - template: "{% for x of sizes %}{% endfor %}"
    refused: true
  - template: "{% set a n %}{% set b %}<{{ a }}>{% endset %}{{ b }}{{ a > 2 }}{% if yes %}{% set a 9 %}{{ a }}{% endif %}{{ a }}{% set name absent %}{{ name }}"
    legacy: "<3>true93"
  - template: "{% for s in sizes %}{{ seen }}{% set seen s %}{% endfor %}|{% filter uppercase %}{% set kept \"k\" %}x{% endfilter %}{{ kept }}"
    legacy: "|Xk"
  - template: "{% macro room r %}{{ r.name }}[{% for inner in r.rooms %}{% call room inner %}{% endfor %}]{% endmacro %}{% call room shop %}"
    legacy: "Leaf[front[nook[]]back[]]"
  - template: "{% macro show name %}{{ name }}{{ s }}{% endmacro %}{% for s in 1...2 %}{% call show absent %}{% call show key|uppercase %}{% endfor %}"
    legacy: "tea pot1MATE1tea pot2MATE2"
  - template: "{% macro one a %}{% endmacro %}{% call one %}"
    refused: true
  - template: "{% call nothing %}"
    refused: true
  - template: "{% map sizes into out using s %}{{ s }}{{ maploop.counter }}{{ maploop.item }}{{ \".\" if maploop.last }}{% endmap %}{{ out|join:\" \" }}{% map none into o %}x{% endmap %}{{ o|default:\"unset\" }}"
    legacy: "101 212 323.unset"
  - template: "{% include \"part.stencil\" %}{% include \"part.stencil\" shop %}{{ leak }}"
    legacy: "<tea pot>\n\n<Leaf>\n\n"
  - template: "{% include \"absent.stencil\" %}"
    refused: true
  - template: "{% import \"macros.stencil\" %}{% call twice n %}"
    legacy: "33"
  - template: "before{% extends \"base.stencil\" %}lost{% block foot %}[{{ block.super }}]{% endblock %}"
    legacy: "before(H|[F]|H)"
  - template: "{% extends \"middle.stencil\" %}{% block head %}c{{ block.super }}{% endblock %}"
    legacy: "(cmH|F|cmH)"
  - template: "{% block a %}x{% endblock %}{{ block.a }}"
    legacy: "xx"
  - template: "{{ absent|default:gone,\"b\" }} {{ empty|default:\"c\" }} {{ \"nil\"|default:\"d\" }} {{ no|default:1 }}"
    legacy: "b  d false"
  - template: "{{ name|capitalize }} {{ teas|uppercase }} {{ \"ÄB\"|lowercase }} {{ \"straße\"|uppercase }} {{ absent|uppercase }}"
    legacy: "Tea Pot [\"GREEN\", \"BLACK\", \"IT\\'S \\\"RED\\\"\"] äb STRASSE "
  - template: "{{ \"tea.pot:lid l·l it's it’s ‘a‘b\"|capitalize }} {{ \"MENU.TEA_POT\"|snakeToCamelCase }}"
    legacy: "Tea.Pot:Lid L·L It's It’s ‘A‘B Menu.TeaPot"
  - template: "{{ sizes|join }} {{ name|join:\",\" }} {{ name|split|join:\"|\" }} {{ \"a,,b,\"|split:\",\" }} {{ n|split }}"
    legacy: "123 tea pot tea|pot [\"a\", \"\", \"b\", \"\"] 3"
  - template: "{{ lines|indent }}|{{ lines|indent:1,\"\t\",true }}|{{ lines|indent:0 }}"
    legacy: "a\n      b \n    c|\ta\n\t  b \n\tc|a\n  b \nc"
    modern: "a\n\n      b \n    c|\ta\n\n\t  b \n\tc|a\n\n  b \nc"
  - template: "{{ lines|indent:\"2\" }}"
    refused: true
  - template: "{% set f \"uppercase|split\" %}{{ name|filter:f }}{% filter replace:\"a\",\"b\"|upperFirstLetter %}aaa{% endfilter %}"
    legacy: "[\"TEA\", \"POT\"]Bbb"
  - template: "{{ name|uppercase:1 }}"
    refused: true
  - template: "{{ name|shout }}"
    refused: true
  - template: "{{ absent|lowerFirstWord }}"
    refused: true
  - template: "{{ \"URLChooser\"|lowerFirstWord }} {{ \"URL\"|lowerFirstWord }} {{ \"URL2go\"|lowerFirstWord }} {{ \"ÉTé\"|lowerFirstLetter }} {{ \"éa b\"|titlecase }} {{ n|upperFirstLetter }}"
    legacy: "urlChooser url url2go éTé Éa b 3"
  - template: "{{ \"__tea_POT\"|snakeToCamelCase }} {{ \"__TEA_POT\"|snakeToCamelCase:\"true\" }} {{ \"_a_b\"|snakeToCamelCase:true }}"
    legacy: "__TeaPOT TeaPot _AB"
  - template: "{{ \"HTTPTeaPot-lid2X\"|camelToSnakeCase }} {{ \"XMLReaderURLSetA\"|camelToSnakeCase:\"no\" }}"
    legacy: "http_tea_pot_lid2x XML_Reader_URL_SetA"
  - template: "{{ \"2 cups.of-tea\"|swiftIdentifier }} {{ \"2 cups.of-tea\"|swiftIdentifier:\"valid\" }} {{ \"2 cups.of-tea\"|swiftIdentifier:\"pretty\" }} {{ \"OK GO\"|swiftIdentifier:\"pretty\" }} {{ \"?!\"|swiftIdentifier:\"pretty\" }} {{ \"🍵 time\"|swiftIdentifier }}"
    legacy: "_2_Cups_Of_Tea _2_cups_of_tea _2CupsOfTea OkGo  🍵_Time"
  - template: "{{ name|swiftIdentifier:\"ugly\" }}"
    refused: true
  - template: "{{ \"default\"|escapeReservedKeywords }} {{ \"Type\"|escapeReservedKeywords }} {{ \"async\"|escapeReservedKeywords }} {{ \"_\"|escapeReservedKeywords }}"
    legacy: "`default` `Type` async `_`"
  - template: "{{ name|replace:\"t\",\"|, :\" }} {{ name|replace:\"(\\w+) (\\w+)\",\"$2\\$$1$7\",\"regex\" }} {{ name|replace:empty,\"x\" }} {{ n|replace:3,4 }}"
    legacy: "|, :ea po|, : pot$tea tea pot 4"
  - template: "{{ name|contains:\"a p\" }} {{ name|!contains:\"z\" }} {{ name|hasPrefix:\"tea\" }} {{ name|!hasSuffix:\"pot\" }}"
    legacy: "true true true false"
  - template: "{{ \"/a/b/c.txt\"|basename }} {{ \"a/b/\"|basename }} {{ \"/a/b/c.txt\"|dirname }} {{ \"c.txt\"|dirname }} {{ \"/c\"|dirname }}"
    legacy: "c.txt b /a/b . /"
  - template: "{{ lines|removeNewlines }}|{{ lines|removeNewlines:\"leading\" }}"
    legacy: "abc|ab c"
  - template: "{{ \"ff\"|hexToInt }} {{ \"33\"|hexToInt|int255toFloat }} {{ \"fe\"|hexToInt|int255toFloat }} {{ \"cc\"|hexToInt|int255toFloat|percent }} {{ \"zz\"|hexToInt }}"
    legacy: "255 0.2 0.99607843 80% "
  - template: "a\n{% if yes %}\n  b\n{% endif %}\n\n\nc\n  {{ empty }}\nd\n"
    legacy: "a\n  b\n\n\nc\nd\n"
    modern: "a\n  b\n\n\nc\n  \nd\n"
  - template: "a  \n{% for s in sizes %}\n\t{% if s > 1 %}  \n  {{ s }}\n\t{% endif %}\n\n{% endfor %}\n{# c #}\nz"
    legacy: "a  \n\n  2\n\n  3\n\nz"
    modern: "a\n\n  2\n\n  3\n\n\nz"
  - template: "a \n\n {%- if yes -%} \n\n b {%+ endif +%} \nc {% if yes %} d {% endif %} e"
    legacy: "ab  \nc  d  e"
    modern: "ab  \nc d e"
  - template: "{% filter indent:2 %}\na\n\nb\n{% endfilter %}\n{{ lines }}\n \nend"
    legacy: "\n  a\n  b\na\n  b \nc\nend"
    modern: "a\n\n  b\na\n\n  b \nc\n \nend"
  - template: "kept {{ name"
    legacy: "kept "
