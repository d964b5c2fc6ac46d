#include "tables.h"

#include <string.h>

/* ISO 3166-1, whose numbers are the UN's: each number with its two codes. */
static const char ISO_CODES[] =
    "004 AFG AF 008 ALB AL 010 ATA AQ 012 DZA DZ 016 ASM AS 020 AND AD 024 AGO AO 028 ATG AG "
    "031 AZE AZ 032 ARG AR 036 AUS AU 040 AUT AT 044 BHS BS 048 BHR BH 050 BGD BD 051 ARM AM "
    "052 BRB BB 056 BEL BE 060 BMU BM 064 BTN BT 068 BOL BO 070 BIH BA 072 BWA BW 074 BVT BV "
    "076 BRA BR 084 BLZ BZ 086 IOT IO 090 SLB SB 092 VGB VG 096 BRN BN 100 BGR BG 104 MMR MM "
    "108 BDI BI 112 BLR BY 116 KHM KH 120 CMR CM 124 CAN CA 132 CPV CV 136 CYM KY 140 CAF CF "
    "144 LKA LK 148 TCD TD 152 CHL CL 156 CHN CN 158 TWN TW 162 CXR CX 166 CCK CC 170 COL CO "
    "174 COM KM 175 MYT YT 178 COG CG 180 COD CD 184 COK CK 188 CRI CR 191 HRV HR 192 CUB CU "
    "196 CYP CY 203 CZE CZ 204 BEN BJ 208 DNK DK 212 DMA DM 214 DOM DO 218 ECU EC 222 SLV SV "
    "226 GNQ GQ 231 ETH ET 232 ERI ER 233 EST EE 234 FRO FO 238 FLK FK 239 SGS GS 242 FJI FJ "
    "246 FIN FI 248 ALA AX 250 FRA FR 254 GUF GF 258 PYF PF 260 ATF TF 262 DJI DJ 266 GAB GA "
    "268 GEO GE 270 GMB GM 275 PSE PS 276 DEU DE 288 GHA GH 292 GIB GI 296 KIR KI 300 GRC GR "
    "304 GRL GL 308 GRD GD 312 GLP GP 316 GUM GU 320 GTM GT 324 GIN GN 328 GUY GY 332 HTI HT "
    "334 HMD HM 336 VAT VA 340 HND HN 344 HKG HK 348 HUN HU 352 ISL IS 356 IND IN 360 IDN ID "
    "364 IRN IR 368 IRQ IQ 372 IRL IE 376 ISR IL 380 ITA IT 384 CIV CI 388 JAM JM 392 JPN JP "
    "398 KAZ KZ 400 JOR JO 404 KEN KE 408 PRK KP 410 KOR KR 414 KWT KW 417 KGZ KG 418 LAO LA "
    "422 LBN LB 426 LSO LS 428 LVA LV 430 LBR LR 434 LBY LY 438 LIE LI 440 LTU LT 442 LUX LU "
    "446 MAC MO 450 MDG MG 454 MWI MW 458 MYS MY 462 MDV MV 466 MLI ML 470 MLT MT 474 MTQ MQ "
    "478 MRT MR 480 MUS MU 484 MEX MX 492 MCO MC 496 MNG MN 498 MDA MD 499 MNE ME 500 MSR MS "
    "504 MAR MA 508 MOZ MZ 512 OMN OM 516 NAM NA 520 NRU NR 524 NPL NP 528 NLD NL 531 CUW CW "
    "533 ABW AW 534 SXM SX 535 BES BQ 540 NCL NC 548 VUT VU 554 NZL NZ 558 NIC NI 562 NER NE "
    "566 NGA NG 570 NIU NU 574 NFK NF 578 NOR NO 580 MNP MP 581 UMI UM 583 FSM FM 584 MHL MH "
    "585 PLW PW 586 PAK PK 591 PAN PA 598 PNG PG 600 PRY PY 604 PER PE 608 PHL PH 612 PCN PN "
    "616 POL PL 620 PRT PT 624 GNB GW 626 TLS TL 630 PRI PR 634 QAT QA 638 REU RE 642 ROU RO "
    "643 RUS RU 646 RWA RW 652 BLM BL 654 SHN SH 659 KNA KN 660 AIA AI 662 LCA LC 663 MAF MF "
    "666 SPM PM 670 VCT VC 674 SMR SM 678 STP ST 682 SAU SA 686 SEN SN 688 SRB RS 690 SYC SC "
    "694 SLE SL 702 SGP SG 703 SVK SK 704 VNM VN 705 SVN SI 706 SOM SO 710 ZAF ZA 716 ZWE ZW "
    "724 ESP ES 728 SSD SS 729 SDN SD 732 ESH EH 740 SUR SR 744 SJM SJ 748 SWZ SZ 752 SWE SE "
    "756 CHE CH 760 SYR SY 762 TJK TJ 764 THA TH 768 TGO TG 772 TKL TK 776 TON TO 780 TTO TT "
    "784 ARE AE 788 TUN TN 792 TUR TR 795 TKM TM 796 TCA TC 798 TUV TV 800 UGA UG 804 UKR UA "
    "807 MKD MK 818 EGY EG 826 GBR GB 831 GGY GG 832 JEY JE 833 IMN IM 834 TZA TZ 840 USA US "
    "850 VIR VI 854 BFA BF 858 URY UY 860 UZB UZ 862 VEN VE 876 WLF WF 882 WSM WS 887 YEM YE "
    "894 ZMB ZM ";

/* The names in common use, by the same numbers. */
static const char USUAL[] =
    "|068 Bolivia|070 Bosnia|096 Brunei|104 Burma|132 Cape Verde|140 CAR|156 PRC, Mainland "
    "China|158 Taiwan|178 Republic of the Congo, Congo-Brazzaville, Congo Republic|180 DR Congo, "
    "DRC, Congo-Kinshasa, Democratic Republic of the Congo, Democratic Republic of Congo, "
    "Zaire|203 Czech Republic|234 Faroes|238 Falkland Islands, Falklands|275 Palestine|336 "
    "Vatican, Vatican City|344 Hong Kong|364 Iran|384 Ivory Coast|408 North Korea, DPRK|410 "
    "South Korea|412 Kosovo|417 Kyrgyz Republic|418 Laos, Lao PDR|446 Macao, Macau|498 "
    "Moldova|528 Holland|534 Sint Maarten|535 Caribbean Netherlands|583 Federated States of "
    "Micronesia|626 East Timor|643 Russia|659 St Kitts and Nevis, St Kitts|662 St Lucia|663 "
    "Saint Martin|670 Saint Vincent and the Grenadines, St Vincent and the Grenadines, St "
    "Vincent|703 Slovak Republic|704 Vietnam|748 Swaziland|760 Syria|784 UAE, Emirates|792 "
    "Turkey, Türkiye|807 Macedonia|826 UK, Britain, Great Britain|834 Tanzania|840 United "
    "States|850 US Virgin Islands|862 Venezuela|";

const char *short_names_iso(Arena *arena, long code) {
    const char *entry = code < 1000 ? strstr(ISO_CODES, arena_format(arena, "%03ld", code)) : NULL;
    return entry ? arena_format(arena, "%.3s, %.2s", entry + 4, entry + 8) : "";
}

const char *short_names_after(Arena *arena, const char *iso, long code) {
    const char *entry = strstr(USUAL, arena_format(arena, "|%03ld ", code));
    return entry ? arena_format(arena, "%s%s%.*s", iso, *iso ? ", " : "",
                                (int)strcspn(entry + 5, "|"), entry + 5)
                 : iso;
}
