#include "io/text/fold.h"

#include "base/random.h"
#include "base/utf8.h"

/* For each combining mark, pairs of a small letter that has it and the same letter without. */
/* clang-format off */
static const struct {
    uint32_t mark;
    const char *pairs;
} COMPOSED[] = {
    {0x0300, "àaèeìiòoùuǜüǹnѐеѝиḕēṑōẁwầâằăềêồôờơừưỳy"},
    {0x0301, "áaéeíióoúuýyćcĺlńnŕrśsźzǘüǵgǻåǽæǿøΐϊάαέεήηίιΰϋόούυώωϓϒѓгќкḉç"
             "ḗēḯïḱkḿmṍõṓōṕpṹũẃwấâắăếêốôớơứư"},
    {0x0302, "âaêeîiôoûuĉcĝgĥhĵjŝsŵwŷyẑzậạệẹộọ"},
    {0x0303, "ãañnõoĩiũuṽvẫâẵăẽeễêỗôỡơữưỹy"},
    {0x0304, "āaēeīiōoūuǖüǟäǡȧǣæǭǫȫöȭõȱȯȳyӣиӯуḡgḹḷṝṛ"},
    {0x0306, "ăaĕeğgĭiŏoŭuйиўуӂжӑаӗеḝȩặạ"},
    {0x0307, "ċcėeġgżzȧaȯoḃbḋdḟfḣhṁmṅnṗpṙrṡsṥśṧšṩṣṫtẇwẋxẏyẛſ"},
    {0x0308, "äaëeïiöoüuÿyϊιϋυϔϒёеїіӓаӛәӝжӟзӥиӧоӫөӭэӱуӵчӹыḧhṏõṻūẅwẍxẗt"},
    {0x0309, "ảaẩâẳăẻeểêỉiỏoổôởơủuửưỷy"},
    {0x030A, "åaůuẘwẙy"},
    {0x030B, "őoűuӳу"},
    {0x030C, "čcďděeľlňnřršsťtžzǎaǐiǒoǔuǚüǧgǩkǯʒǰjȟh"},
    {0x030F, "ȁaȅeȉiȍoȑrȕuѷѵ"},
    {0x0311, "ȃaȇeȋiȏoȓrȗu"},
    {0x031B, "ơoưu"},
    {0x0323, "ḅbḍdḥhḳkḷlṃmṇnṛrṣsṭtṿvẉwẓzạaẹeịiọoợơụuựưỵy"},
    {0x0326, "șsțt"},
    {0x0327, "çcģgķkļlņnŗrşsţtȩeḑdḩh"},
    {0x0328, "ąaęeįiųuǫo"},
    {0x032D, "ḓdḙeḽlṋnṱtṷu"},
    {0x0330, "ḛeḭiṵu"},
    {0x0331, "ḇbḏdḵkḻlṉnṟrṯtẕzẖh"},
    {0x3099, "がかぎきぐくげけごこざさじしずすぜせぞそだたぢちづつでてどとばはびひぶふべへぼほ"
             "ゔうゞゝガカギキグクゲケゴコザサジシズスゼセゾソダタヂチヅツデテドトバハビヒブフ"
             "ベヘボホヴウヷワヸヰヹヱヺヲヾヽ"},
    {0x309A, "ぱはぴひぷふぺへぽほパハピヒプフペヘポホ"},
};
/* clang-format on */

static bool is_within(uint32_t code, uint32_t first, uint32_t last) {
    return code >= first && code <= last;
}

static uint32_t small_letter(uint32_t code) {
    /* Capitals, and how far on their small letters are. At an offset of 1 the two take turns. */
    static const struct {
        uint32_t first, last, offset;
    } CAPITALS[] = {{'A', 'Z', 32},      {0xC0, 0xD6, 32},   {0xD8, 0xDE, 32},   {0x100, 0x136, 1},
                    {0x139, 0x147, 1},   {0x14A, 0x176, 1},  {0x179, 0x17D, 1},  {0x1A0, 0x1A0, 1},
                    {0x1AF, 0x1AF, 1},   {0x1CD, 0x1DB, 1},  {0x1F8, 0x21E, 1},  {0x386, 0x386, 38},
                    {0x388, 0x38A, 37},  {0x38C, 0x38C, 64}, {0x38E, 0x38F, 63}, {0x391, 0x3AB, 32},
                    {0x3C2, 0x3C2, 1},   {0x400, 0x40F, 80}, {0x410, 0x42F, 32}, {0x48A, 0x4BE, 1},
                    {0x1E00, 0x1E94, 1}, {0x1EA0, 0x1EFE, 1}};
    for (size_t i = 0; i < sizeof CAPITALS / sizeof *CAPITALS && code >= CAPITALS[i].first; i++) {
        const bool is_small = CAPITALS[i].offset == 1 && (code - CAPITALS[i].first) % 2 == 1;
        if (code <= CAPITALS[i].last && !is_small) return code + CAPITALS[i].offset;
    }
    return code;
}

static uint32_t take_character(Span *text) {
    const size_t length = utf8_next(text->start, span_length(*text));
    const uint32_t code = length > 0 ? utf8_decode(text->start, length) : REPLACEMENT_CHARACTER;
    text->start += length > 0 ? length : 1;
    return code;
}

/* Takes a mark off the letter and returns it, or returns 0. */
static uint32_t take_mark(uint32_t *letter) {
    for (size_t i = 0; *letter >= 0x80 && i < sizeof COMPOSED / sizeof *COMPOSED; i++) {
        for (Span rest = span_of(COMPOSED[i].pairs); !span_is_empty(rest);) {
            const uint32_t composed = take_character(&rest), base = take_character(&rest);
            if (composed != *letter) continue;
            *letter = base;
            return COMPOSED[i].mark;
        }
    }
    return 0;
}

/* A syllable is a consonant, a vowel and perhaps a last consonant. */
static uint64_t add_hangul(uint64_t hash, uint32_t syllable) {
    enum { VOWELS = 21, ENDINGS = 28 };
    hash = random_mix(hash + 0x1100 + syllable / (VOWELS * ENDINGS));
    hash = random_mix(hash + 0x1161 + syllable / ENDINGS % VOWELS);
    return syllable % ENDINGS ? random_mix(hash + 0x11A7 + syllable % ENDINGS) : hash;
}

static uint64_t add_character(uint64_t hash, uint32_t code) {
    enum { FIRST_HANGUL = 0xAC00, LAST_HANGUL = 0xD7A3, WIDE_OFFSET = 0xFEE0, MOST_MARKS = 2 };
    if (is_within(code, FIRST_HANGUL, LAST_HANGUL)) return add_hangul(hash, code - FIRST_HANGUL);
    if (is_within(code, '!' + WIDE_OFFSET, '~' + WIDE_OFFSET)) code -= WIDE_OFFSET;
    code = small_letter(code);
    uint32_t marks[MOST_MARKS];
    size_t count = 0;
    while (count < MOST_MARKS && (marks[count] = take_mark(&code)) != 0) count++;
    hash = random_mix(hash + code);
    while (count > 0) hash = random_mix(hash + marks[--count]);
    return hash;
}

uint64_t fold_hash(Span text) {
    uint64_t hash = 0;
    while (!span_is_empty(text)) hash = add_character(hash, take_character(&text));
    return hash;
}
