// The colour maps. Those of the fields are perceptually uniform.
#pragma once

#include <QColor>
#include <array>

namespace platecrack {

struct ColourMap {
    std::array<QRgb, 11> stops;
    /// Below 1, small values get more of the colours.
    double exponent = 1;

    /// For a share of the range, from 0 to 1.
    QColor at(double share) const;
};

// Sampled from the maps of van der Walt, Smith and Firing (CC0), as Matplotlib has them.
constexpr ColourMap inferno{
    {0x000004, 0x160B39, 0x420A68, 0x6A176E, 0x932667, 0xBC3754, 0xDD513A, 0xF37819, 0xFCA50A, 0xF6D746, 0xFCFFA4}};
constexpr ColourMap viridis{
    {0x440154, 0x482475, 0x414487, 0x355F8D, 0x2A788E, 0x21918C, 0x22A884, 0x44BF70, 0x7AD151, 0xBDDF26, 0xFDE725}};
constexpr ColourMap plasma{
    {0x0D0887, 0x41049D, 0x6A00A8, 0x8F0DA4, 0xB12A90, 0xCC4778, 0xE16462, 0xF2844B, 0xFCA636, 0xFCCE25, 0xF0F921}};

/// A light refractory from 0 to 1600 °C, as it looks: it starts to glow at about 550 °C. It is a likeness, not uniform.
constexpr ColourMap glow{
    {0xE4DCCB, 0xE2D7C2, 0xDFCDB4, 0xDAB89E, 0xD08062, 0xD8502E, 0xEE6420, 0xFA8E22, 0xFFB83E, 0xFFDC74, 0xFFF3BE}};

} // namespace platecrack
