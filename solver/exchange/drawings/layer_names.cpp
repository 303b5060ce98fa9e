#include "solver/exchange/drawings/layer_names.h"

#include "solver/support/text.h"
#include "solver/support/words.h"

#include <algorithm>
#include <set>

namespace platecrack {
namespace {

using NameWords = std::vector<std::string>;

/// In lower case. Digits and signs stand between words.
NameWords wordsOfName(std::string_view name) {
    NameWords words(1);
    for (const char letter : inLowerCase(name)) {
        if ((letter >= 'a' && letter <= 'z') || static_cast<unsigned char>(letter) > 127)
            words.back() += letter;
        else
            words.emplace_back();
    }
    std::erase(words, std::string());
    return words;
}

/// Also across the signs between its words. The stems have spaces between them.
bool hasStem(std::string_view name, std::string_view stems) {
    const std::string letters = joined(wordsOfName(name), "");
    return std::ranges::any_of(wordsOfName(stems),
                               [&](const std::string& stem) { return letters.find(stem) != std::string::npos; });
}

/// Wherever one of these stands, the curves are no edges.
constexpr std::string_view markStems =
    "centerlin centrelin centermark centremark dimension construction annotation titleblock hidden phantom pitchcircle "
    "mittellin mittelachse mittelpunkt symmetrie achsen bemaß bemass bemasz vermaß vermass maßlinie masslinie hilfslin "
    "hilfsgeo hilfskonstr konstruktionslin schraffur beschriftung schriftfeld zeichnungsrahmen anmerkung verdeckt "
    "unsichtbar teilkreis strichpunkt "
    "mezzeri quotatur tratteggi campitur cartiglio costruzion annotazion nascost squadratura ausiliari simmetria "
    "cotation acotaci "
    "中心线 中心線 中心标记 轴线 軸線 划线 画线 劃線 标注 標註 標注 尺寸 文字 文本 剖面线 剖面線 填充 虚线 虛線 隐藏 "
    "隱藏 "
    "辅助 輔助 构造线 图框 圖框 标题栏 標題欄 注释 註解 细实线 細實線 寸法";

/// These count only by themselves, since a layer such as "centre hole" is part of the plate.
constexpr std::string_view markWords =
    "center centre centers centres cl axis axes dim dims text texts hatch hatching defpoints note notes title anno "
    "achse mitte maße masse texte "
    "asse assi quota quote testo testi "
    "axe cotes eje ejes cotas 中心";
constexpr std::string_view idleWords = "line lines layer ansi iso din linie linien linea linee livello";

} // namespace

bool namesAnnotation(std::string_view layer) {
    static const NameWords marks = wordsOfName(markWords);
    static const NameWords idle = wordsOfName(idleWords);
    // AutoCAD Mechanical numbers its layers: hidden lines, dimensions, text, centre lines, hatches and so on.
    static const std::set<std::string> numbered{"am_3", "am_4", "am_5",  "am_6",  "am_7",
                                                "am_8", "am_9", "am_11", "am_bor"};
    const auto isMark = [](const std::string& word) { return std::ranges::count(marks, word) > 0; };
    const auto saysNoMore = [&](const std::string& word) {
        return isMark(word) || word.size() <= 2 || std::ranges::count(idle, word) > 0;
    };
    const NameWords words = wordsOfName(layer);
    return hasStem(layer, markStems) || numbered.contains(inLowerCase(layer)) ||
           (std::ranges::any_of(words, isMark) && std::ranges::all_of(words, saysNoMore));
}

bool namesEdges(std::string_view layer) {
    return layer == "0" ||
           hasStem(layer, "outline contour profil hole bore drill cut slot inner interior visible plate "
                          "kontur bohrung loch löcher ausschnitt innen sichtbar platte "
                          "contorn foro fori taglio intern piastra "
                          "轮廓 輪廓 孔 粗实线 粗實線 切割 滑板");
}

bool namesDashes(std::string_view lineType) {
    const std::string name = inLowerCase(lineType);
    const std::size_t standard = name.find("iso");
    // Of the standard's line types, such as ACAD_ISO04W100, only the first is unbroken.
    const bool isNumbered =
        standard != std::string::npos && decimalIn(std::string_view(name).substr(standard + 3, 2)).value_or(0) > 1;
    return isNumbered || hasStem(name, "center centre dash dot divide border hidden phantom chain "
                                       "mitte strich verdeckt tratto tratteggi nascost mezzeri "
                                       "中心线 中心線 划线 画线 虚线 虛線");
}

} // namespace platecrack
