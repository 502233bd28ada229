# Arithmetic: limits, carries, short last groups, and data that a string API would change.

also: [ascii85-bare]
vectors:
- id: ascii85/both/empty
  clause: groups
  note: Empty data is valid.
  data-hex: ""
  text: {use: end}

- id: ascii85/both/edge-group
  clause: groups
  note: Each limit from below, and the other edges of a group, before, between and after other groups.
  each:
    edge:
      rows:
        one: {data: "00000001", text: "!!!!\""}
        below-sign-bit: {data: "7fffffff", text: "J,fQK"}
        sign-bit: {data: "80000000", text: "J,fQL"}
        below-limit: {data: "fffffffe", text: "s8W,u"}
        all-ones: {data: "ffffffff", text: "s8W-!"}
        spaces: {data: "20202020", text: "+<VdL"}
        high-low-byte: {data: "00000080", text: "!!!\"L"}
        digit-1-under-limit: {data: "ff2280b1", text: "ruuuu"}
        digit-2-under-limit: {data: "fffa07fc", text: "s7uuu"}
        digit-3-under-limit: {data: "fffffc02", text: "s8Vuu"}
    before: {numbers: 0-1}
    after: {numbers: 0-1}
  data-hex: [{repeat: {use: group-data}, times: before}, {use: data}, {repeat: {use: group-data}, times: after}]
  text: [{repeat: {use: group}, times: before}, {use: text}, {repeat: {use: group}, times: after}, {use: end}]

- id: ascii85/both/limit-in-each-lane
  clause: groups
  note: The highest group, in each place of a block of 16.
  each:
    at: {numbers: 0-15}
  data-hex: [{repeat: {use: group-data}, times: at}, "ffffffff", {repeat: {use: group-data}, times: 16}]
  text: [{repeat: {use: group}, times: at}, "s8W-!", {repeat: {use: group}, times: 16}, {use: end}]

- id: ascii85/both/carry
  clause: groups
  note: Both sides of each carry, in digits and in bytes.
  each:
    row:
      rows:
        00000054: {data: "00000054", text: "!!!!u"}
        00000055: {data: "00000055", text: "!!!\"!"}
        0000007f: {data: "0000007f", text: "!!!\"K"}
        00000080: {data: "00000080", text: "!!!\"L"}
        000000a9: {data: "000000a9", text: "!!!\"u"}
        000000aa: {data: "000000aa", text: "!!!#!"}
        000000ff: {data: "000000ff", text: "!!!$!"}
        00000100: {data: "00000100", text: "!!!$\""}
        00001be3: {data: "00001be3", text: "!!!tu"}
        00001be4: {data: "00001be4", text: "!!!u!"}
        00001c38: {data: "00001c38", text: "!!!uu"}
        00001c39: {data: "00001c39", text: "!!\"!!"}
        00003871: {data: "00003871", text: "!!\"uu"}
        00003872: {data: "00003872", text: "!!#!!"}
        00007fff: {data: "00007fff", text: "!!%NK"}
        00008000: {data: "00008000", text: "!!%NL"}
        0000ffff: {data: "0000ffff", text: "!!*'!"}
        00010000: {data: "00010000", text: "!!*'\""}
        000942b3: {data: "000942b3", text: "!!tuu"}
        000942b4: {data: "000942b4", text: "!!u!!"}
        00095eec: {data: "00095eec", text: "!!uuu"}
        00095eed: {data: "00095eed", text: "!\"!!!"}
        0012bdd9: {data: "0012bdd9", text: "!\"uuu"}
        0012bdda: {data: "0012bdda", text: "!#!!!"}
        007fffff: {data: "007fffff", text: "!.Y%K"}
        00800000: {data: "00800000", text: "!.Y%L"}
        00ffffff: {data: "00ffffff", text: "!<<*!"}
        01000000: {data: "01000000", text: "!<<*\""}
        031325c3: {data: "031325c3", text: "!tuuu"}
        031325c4: {data: "031325c4", text: "!u!!!"}
        031c84b0: {data: "031c84b0", text: "!uuuu"}
        031c84b1: {data: "031c84b1", text: "\"!!!!"}
        06390961: {data: "06390961", text: "\"uuuu"}
        06390962: {data: "06390962", text: "#!!!!"}
        3fffffff: {data: "3fffffff", text: "5QCc`"}
        40000000: {data: "40000000", text: "5QCca"}
        ff2280b1: {data: "ff2280b1", text: "ruuuu"}
        ff2280b2: {data: "ff2280b2", text: "s!!!!"}
  data-hex: {use: data}
  text: [{use: text}, {use: end}]

- id: ascii85/both/stringlike-data
  clause: groups
  note: Data that changes if it is handled as a string.
  each:
    row:
      rows:
        utf-8-two-byte: {data: "c3a9c3a9", text: "_l:PQ"}
        utf-8-three-byte: {data: "e282ac", text: "ie\"6"}
        utf-8-four-byte: {data: "f09f9880", text: "n=Q(u"}
        utf-8-decomposed: {data: "65cc81", text: "A^#]"}
        utf-8-surrogate: {data: "eda080", text: "m@\\t"}
        utf-8-overlong: {data: "c080", text: "^jl"}
        utf-8-mark: {data: "efbbbf61", text: "n%6>C"}
        utf-16-mark: {data: "fffe6100", text: "s8HF,"}
        leading-space: {data: "2061", text: "+CP"}
        trailing-space: {data: "6120", text: "@3>"}
        leading-lf: {data: "0a61", text: "$=N"}
        trailing-lf: {data: "610a", text: "@0u"}
        inner-lf: {data: "610a62", text: "@1$H"}
        crlf: {data: "610d0a62", text: "@1<QQ"}
        trailing-crlf: {data: "610d0a", text: "@1<P"}
        control-z: {data: "611a62", text: "@2`S"}
        leading-nul: {data: "000061", text: "!!$F"}
        inner-nul: {data: "610062", text: "@/sa"}
        trailing-nul: {data: "610000", text: "@/p9"}
        escapes: {data: "5c6e25735c783431", text: ">](j/>^/(["}
        hex: {data: "30786666", text: "0R.2A"}
        padding: {data: "613d3d", text: "@6Ha"}
        mixed-case: {data: "61426344", text: "@7\"Hl"}
  data-hex: {use: data}
  text: [{use: text}, {use: end}]

- id: ascii85/both/every-byte
  clause: groups
  note: Every byte stands in every place of a group.
  data-hex: {ascending: 00-ff 01-ff 00 02-ff 00-01 03-ff 00-02}
  text:
    - "!!*-'\"9eu7#RLhG$k3[W&.oNg'GVB\"(`=52*$$(B+<_pR,UFcb-n-Vr/1iJ-0JP==1c70M3&s#]4?Ykm5X@_(6q'R8"
    - "84cEH9MJ8X:f1+h<)lt#=BSg3>[:ZC?t!MSA7]@cBPD3sCi+'.E,fo>FEMbNG^4U^I!pHnJ:W<)KS>/9Ll%\"IN/`jY"
    - "OHG]iPa.Q$R$jD4S=Q7DTV8*TUnsrdW2ZetXKAY/Yd(L?['d?O\\@K2_]Y2%o^qmn*`5Ta:aN;TJbg\"GZd*^:jeCE.%"
    - "f\\,!5gtgiEi8N\\UjQ5OekiqBum-X60nF?)@o_%qPq\"ad`r;HWp!<N?+\"U52;#mq%K%1Wm[&J>`k'c%T&)&aG6*?H:F"
    - "+X/-V,pjuf.4Qi!/M8\\10etOA2)[BQ3BB5a4[)(q5sdq,77Kd<8P2WL9hnJ\\;,U=l<E<1'=^#$7?!^lG@:E_WAS,Rg"
    - "BkhF\"D/O92EH6,BF`qtRH$XgbI=?ZrJV&N-KnbA=M2I4MNK0']OckomQ'Rc(R@9V8SXuIHTq\\<XV5C/hWN*##Xfek3"
    - "Z*L^C[C3QS\\[oDc]tV7s_8=+.`Q#s>ai_fNc-FY^dF-Lne^i@)g\"P39h;7&IiSrnYjlYail0@U$mI'H4nac;Dp%J.T"
    - "q>1!drVlfs!WrQ/\"pYD?$4@7O%M'*_&ebro()If*)B0Y:*ZlLJ+sS?Z-7:2j.P!&%/h\\n51,CaE2E*TU3]fGe5!M:u"
    - "6:4.07Rp!@8kViP:/=\\`;H$Op<``C+>$G6;?=.)K@Uiq[AnPdkC27X&DJsK6EcZ>FG'A1VH@($fIXcm!JqJ`1L51SA"
    - "MMmFQNfT9aP*;,qQC!u,R[]h<StD[LU8+N\\VPgAlWiN5'Y-5(7ZEppG[^WcW]\">Vg^;%J\"_Sa=2`lH0Bb0/#RcHjkb"
    - "daQ^rf%8R-g=tE=hV[8MioB+]k3(smlKdg(mdKZ8o(2MHp@n@XqYU3hrr2s!!sAc3#7(VC$OdIS%hK<c',2/s(Dn#."
    - ")]Tk>+!;^N,:\"Q^-R^Dn.kE8)0/,+91GgsI2`NfY4$5Yi5<qM$6UX@47n?3D92&&T:Jand;cHat='/U/>?kH??XR;O"
    - "@q9._B4u!oCM[j*DfB]:F*)PJGBeCZH[L6jIt3*%K7nr5LPUeEMi<XUO-#KePE_>uQ^F20S\"-%@T:hmPUSO``Vl6Sp"
    - "X/rG+YHY:;Za@-K\\%&u[]=bhk^VI\\&_o0O6a2lBFbKS5Vcd:(fe'uq!f@\\d1gYCWAhr*JQj5f=akNM0qlg4$,n*ol<"
    - "oCV_Lp\\=R\\qu$Elrr<'$"
    - {use: end}

- id: ascii85/both/noise
  clause: groups
  note: Groups with no pattern.
  data-hex:
    - "3365093ae54fd35ea7f758f66c361860d1385720a6177031dae16eb4b010350ba1b3ce15d2240823d44a583f1000afcf"
    - "5ce3c6ffb3d5a08148159b3529f294666c7d51a47154c1074aca8975e961c67cb47c0074a85df663822fb77ead50b892"
    - "400a36313806b8e5c10a9dd490481667d4c5ed16d07a2f7c146af33ba86a4fc270261e0522577fb342df4a44ba5f2a85"
    - "afa85c68c43b6d7980afede679aa41e931160b614b43dbb94f781d1deae3b7a956aa234293f3df188da7d9fd1a8c71d0"
    - "70942610d317e962c153c39ea3395cd405849060431f941ba3042da9eca4dc0e57e9a35667e5023c0613f9b0c4b10716"
    - "1e70617f4eb244e7a92354a60cbc4d846982c0e606013a353c94df9401d3f2ce8e27632432c6519b06c87a106ed12a8a"
    - "4a6d30f2854b9709ff44197dab75aab37c6aa03112f2f025fdf52ff26b713ddcf6d63694c4a9cd745ae89bba81089995"
    - "e29286e1497ef471f29120491f87ac8e367a505b9cdfe3da3e9fc9e08f32166d19c58d222955862856dba8c36a93ef99"
    - "f764fd18889124881eb8afb014525450"
  text:
    - "1M$kRj\\O?3VtX<eCc3,<d5Y2MVAF2+g>QqVYRiZ\"TsN#ZdNf)Ce4Nh-&-/o[>iWj(Zdk_\"8/7UO.Ir^8Cjf0VEE'aZ"
    - "9$3!5l!_SZ[!VjqW*T+,JhOT^X\\cNj5RKD(3!QnS_$Za_O@U.\"eA^ejd!@?m'Pd5$W+o,FE$cV0,$09#6JkC'\\mHq@"
    - "YGb]>`&hg]J?SA&H)a0p0bt.*91.IE:O!m#lJo@Q<iRB2POmZKNMkJ.)N8[_E0M[\\dhh7X_,J7CUH)T/\"b_tF6Q_O3"
    - "UBE0Jm%iDH=6ZJ\\BB91W\"r$g:`3BO_*cPP;:9m:NW?YB>%(o;fBnF._\"p$bB4I\"`f!RpVbN[J<^1<*1\\#0;*%DUBqk"
    - "8o69QKhIa=s$R`QX*(GKHto</'(YN<rUhi7CN2Mmp=;-d`2V\"'>3MHeJI%[/if]&T8Ug;OnrY%d+,?qX2L82(SDWA\\"
    - "5+fsTO\"qJf)9%RZ.92*N<njRjC6S+SpLO4>Llis=*k8DX'N.n,"
    - {use: end}

- id: ascii85/both/edge-tail
  clause: tail
  note: Filling with anything but u, or rounding the wrong way, shows at these values.
  each:
    tail:
      rows:
        00: {data: "00", text: "!!"}
        01: {data: "01", text: "!<"}
        03: {data: "03", text: "!r"}
        04: {data: "04", text: "\"9"}
        7f: {data: "7f", text: "If"}
        80: {data: "80", text: "J,"}
        fe: {data: "fe", text: "rV"}
        ff: {data: "ff", text: "rr"}
        0000: {data: "0000", text: "!!!"}
        0001: {data: "0001", text: "!!*"}
        0009: {data: "0009", text: "!!r"}
        00ff: {data: "00ff", text: "!<3"}
        0100: {data: "0100", text: "!<<"}
        7fff: {data: "7fff", text: "J,]"}
        8000: {data: "8000", text: "J,f"}
        ff00: {data: "ff00", text: "rr<"}
        fffe: {data: "fffe", text: "s8D"}
        ffff: {data: "ffff", text: "s8N"}
        000000: {data: "000000", text: "!!!!"}
        000001: {data: "000001", text: "!!!$"}
        000055: {data: "000055", text: "!!$\""}
        0000ff: {data: "0000ff", text: "!!*$"}
        000100: {data: "000100", text: "!!*'"}
        010000: {data: "010000", text: "!<<*"}
        7fffff: {data: "7fffff", text: "J,fN"}
        800000: {data: "800000", text: "J,fQ"}
        ffff00: {data: "ffff00", text: "s8N'"}
        fffffe: {data: "fffffe", text: "s8W&"}
        ffffff: {data: "ffffff", text: "s8W*"}
        202020: {data: "202020", text: "+<Vd"}
    before:
      rows:
        nothing: {head: "", lead: ""}
        all-ones: {head: "ffffffff", lead: "s8W-!"}
  data-hex: [{use: head}, {use: data}]
  text: [{use: lead}, {use: text}, {use: end}]

- id: ascii85/both/rounded-tail
  clause: tail
  note: The digits that are cut off are all lowest, or all highest, or the last that is kept is < or >.
  each:
    row:
      rows:
        1-next-is-lowest: {data: "cf", text: "cN"}
        1-next-is-highest: {data: "74", text: "F8"}
        1-ends-in-less-than: {data: "39", text: "3<"}
        1-ends-in-greater-than: {data: "de", text: "h>"}
        1-ends-in-u: {data: "70", text: "Du"}
        1-ends-in-zero: {data: "00", text: "!!"}
        2-next-is-lowest: {data: "6bb3", text: "CU4"}
        2-next-is-highest: {data: "8b91", text: "Mid"}
        2-ends-in-less-than: {data: "98ba", text: "R(<"}
        2-ends-in-greater-than: {data: "2f45", text: "01>"}
        2-ends-in-u: {data: "1832", text: "(bu"}
        2-ends-in-zero: {data: "3174", text: "0m!"}
        3-next-is-lowest: {data: "348843", text: "1l+L"}
        3-next-is-highest: {data: "334bd5", text: "1J?6"}
        3-ends-in-less-than: {data: "15a185", text: "'qp<"}
        3-ends-in-greater-than: {data: "0bbe15", text: "$bd>"}
        3-ends-in-u: {data: "04f1b8", text: "\"S&u"}
        3-ends-in-zero: {data: "320f67", text: "1(S!"}
  data-hex: {use: data}
  text: [{use: text}, {use: end}]
