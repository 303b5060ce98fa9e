#include "solver/exchange/drawings/geo_script.h"

#include "solver/support/errors.h"
#include "solver/support/words.h"

#include <algorithm>
#include <fmt/format.h>

namespace platecrack {
namespace {

/// Geometry, arithmetic and the flow of control.
constexpr std::string_view allowedWords =
    " SetFactory Point Line Curve Circle Ellipse Ellipsis Spline BSpline Bezier Nurbs Knots Order Loop Wire Plane "
    "Ruled Surface Volume Physical Disk Rectangle Box Cylinder Sphere Cone Torus Wedge Fillet Chamfer Extrude Layers "
    "Translate Rotate Symmetry Dilate Affine Duplicata Boundary CombinedBoundary PointsOf Delete Recursive Coherence "
    "BooleanUnion BooleanDifference BooleanIntersection BooleanFragments Split In BoundingBox Using "
    "newp newl newc newll newcl news newsl newv newreg Pi Abs Fabs Sqrt Exp Log Log10 Sin Cos Tan Asin Acos Atan "
    "Atan2 Sinh Cosh Tanh Floor Ceil Round Fmod Modulo Hypot Min Max List LinSpace LogSpace Unique Exists "
    "DefineConstant DefineNumber Name If ElseIf Else EndIf For EndFor Macro Function Return Call ";

/// Statements without effect on the outline: options, meshing, output and the shell. Harmless if one is missing here.
constexpr std::string_view skippedWords =
    " Mesh General Geometry Solver PostProcessing Print View Plugin Field Background Transfinite Recombine Smoother "
    "Periodic Compound Characteristic MeshSize MeshSizeFromBoundary MeshAlgorithm Reverse ReverseMesh RefineMesh "
    "OptimizeMesh RecombineMesh SetOrder RenumberMeshNodes RenumberMeshElements Homology Cohomology SetName "
    "Color Show Hide Draw Printf Warning Error Save Exit Sleep System SystemCall NonBlockingSystemCall OnelabRun "
    "CreateDir SyncModel ";

constexpr std::string_view fileWords = " Include Merge MergeWithBoundingBox ShapeFromFile ListFromFile ";
constexpr std::string_view decimalDigits = "0123456789";

bool isListed(std::string_view list, std::string_view word) {
    return list.find(fmt::format(" {} ", word)) != std::string_view::npos;
}

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

bool isWordLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || isDigit(c);
}

} // namespace

GeoScript::GeoScript(std::string_view original, const std::string& source) : rest_(original) {
    constexpr std::string_view signs = "(){}[],;:=+-*/%^<>!&|?~#. \t";
    while (!rest_.empty()) {
        const char c = rest_.front();
        if (skipComment())
            continue;
        if (c == '"' || c == '\'') {
            const std::string_view string = takeString();
            text_ += fmt::format(" \"{}\" ", string == "OpenCASCADE" || string == "Built-in" ? string : alias(string));
        } else if (isDigit(c) || (c == '.' && rest_.size() > 1 && isDigit(rest_[1]))) {
            copyNumber();
        } else if (isWordLetter(c)) {
            copyWord(source);
        } else if (c == '\n' || c == '\r') {
            take(1);
        } else if (signs.find(c) != std::string_view::npos) {
            text_ += take(1);
        } else {
            throw InputError({},
                             Text::tr("\"%1\" is not part of a Gmsh script. Check that this is the right file.")
                                 .with(excerptOf(rest_.substr(0, rest_.find('\n')))),
                             fmt::format("{}:{}", source, std::ranges::count(text_, '\n') + 1));
        }
    }
    text_ += '\n';
}

/// Passes the ends of lines on to the new text.
std::string_view GeoScript::take(std::size_t count) {
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(taken.size());
    text_.append(std::ranges::count(taken, '\n'), '\n');
    return taken;
}

bool GeoScript::skipComment() {
    if (rest_.starts_with("//"))
        take(rest_.find_first_of("\r\n"));
    else if (rest_.starts_with("/*"))
        take(std::min(rest_.find("*/", 2), rest_.size()) + 2);
    else
        return false;
    text_ += ' ';
    return true;
}

std::string_view GeoScript::takeString() {
    const char quote = take(1).front();
    const std::string_view string = take(rest_.find(quote));
    take(1);
    return string;
}

void GeoScript::copyNumber() {
    std::size_t end = std::min(rest_.find_first_not_of(".0123456789"), rest_.size());
    if (rest_.substr(end).starts_with('e') || rest_.substr(end).starts_with('E')) {
        const std::size_t digits = rest_.find_first_not_of("+-", end + 1);
        if (digits < rest_.size() && isDigit(rest_[digits]))
            end = rest_.find_first_not_of(decimalDigits, digits);
    }
    text_ += fmt::format(" {} ", take(end));
}

void GeoScript::copyWord(const std::string& source) {
    const std::string_view word = take(std::ranges::find_if_not(rest_, isWordLetter) - rest_.begin());
    if (isListed(fileWords, word))
        throw InputError({},
                         Text::tr("%1 reads another file, which an imported script may not do. Paste that file's text "
                                  "in, or import the mesh that Gmsh makes.")
                             .with(word),
                         fmt::format("{}:{}", source, std::ranges::count(text_, '\n') + 1));
    if (isListed(skippedWords, word)) {
        skipped_.emplace(word);
        return skipStatement(word == "Color" || word == "Show" || word == "Hide");
    }
    // In Gmsh, x~{1} is x_1, so the index stays.
    std::size_t stem = word.size();
    for (std::size_t bar = 0; (bar = word.find_last_not_of(decimalDigits, stem - 1)) != std::string_view::npos &&
                              bar > 0 && bar + 1 < stem && word[bar] == '_';)
        stem = bar;
    text_ +=
        fmt::format(" {}{} ", isListed(allowedWords, word) ? word : alias(word.substr(0, stem)), word.substr(stem));
}

void GeoScript::skipStatement(bool endsWithBrace) {
    for (int depth = 0; !rest_.empty();) {
        if (skipComment())
            continue;
        if (rest_.front() == '"' || rest_.front() == '\'') {
            takeString();
            continue;
        }
        const char c = take(1).front();
        depth += c == '{' ? 1 : c == '}' ? -1 : 0;
        // "Color {255, 0, 0} { … }" has two pairs of braces.
        if (depth <= 0 && (c == ';' || (c == '}' && endsWithBrace && !withoutMargins(rest_).starts_with('{'))))
            return;
    }
}

std::string GeoScript::alias(std::string_view name) {
    return aliases_.try_emplace(std::string(name), fmt::format("q{}q", aliases_.size())).first->second;
}

std::string GeoScript::restored(std::string text) const {
    for (const auto& [name, standIn] : aliases_)
        if (const std::size_t at = text.find(standIn); at != std::string::npos)
            return text.replace(at, standIn.size(), excerptOf(name));
    return text;
}

} // namespace platecrack
