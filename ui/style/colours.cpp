#include "ui/style/colours.h"

#include <QPainter>

#include <array>
#include <cmath>

namespace cdads::ui {
namespace {

/// Relative luminance, as the accessibility guidelines (WCAG) define it.
float luminance(const QColor& colour) {
    const auto linear = [](float value) {
        return value <= 0.04045F ? value / 12.92F : std::pow((value + 0.055F) / 1.055F, 2.4F);
    };
    return 0.2126F * linear(colour.redF()) + 0.7152F * linear(colour.greenF()) +
           0.0722F * linear(colour.blueF());
}

} // namespace

QColor jobColour(JobId job) {
    static constexpr std::array<QRgb, distinctJobColours> colours{0xA7C8FC, 0xEAAA42, 0x2FA997, 0xE04B73,
                                                                  0x7549AE, 0xD1E194, 0x6D76A5, 0x9B450C,
                                                                  0xFFC6DA, 0x1D6B49, 0xB491FF, 0xAC914D};
    return QColor::fromRgb(colours.at(job % distinctJobColours));
}

QColor valueColour(int index) {
    static constexpr std::array<QRgb, distinctValueColours - distinctJobColours> further{
        0x00B7EB, 0xF3E03B, 0x5DBB3F, 0xF2722B, 0xC026B5, 0x1F3FA8,
        0x8FE8D8, 0x7A1230, 0xF7D3A1, 0x0B7F9B, 0xF08AD4, 0x5F6B12};
    return index < distinctJobColours ? jobColour(index)
                                      : QColor::fromRgb(further.at(index - distinctJobColours));
}

QColor textOn(const QColor& background) {
    constexpr float equalContrast = 0.179F;
    return luminance(background) > equalContrast ? Qt::black : Qt::white;
}

QColor blend(const QColor& colour, const QColor& background, float share) {
    const auto mix = [share](float front, float back) { return back + share * (front - back); };
    return QColor::fromRgbF(mix(colour.redF(), background.redF()), mix(colour.greenF(), background.greenF()),
                            mix(colour.blueF(), background.blueF()));
}

Colours::Colours(const QPalette& palette)
    : background(palette.color(QPalette::Active, QPalette::Base)),
      text(palette.color(QPalette::Active, QPalette::Text)), mutedText(blend(text, background, 0.66F)),
      band(blend(text, background, 0.045F)), line(blend(text, background, 0.14F)),
      closed(blend(text, background, 0.19F)) {
    const bool dark = luminance(background) < luminance(text);
    accent = QColor::fromRgb(dark ? 0x74B0FF : 0x1F66C9);
    bound = QColor::fromRgb(dark ? 0xFFAD5C : 0xB35300);
    good = QColor::fromRgb(dark ? 0x5FD39B : 0x157347);
    bad = QColor::fromRgb(dark ? 0xFF8A80 : 0xB3261E);
}

QColor Colours::edgeOf(const QColor& fill) const {
    constexpr float leastContrast = 1.2F;
    const float ratio = (luminance(fill) + 0.05F) / (luminance(band) + 0.05F);
    const bool isGreyish = fill.hsvSaturationF() < 0.15F;
    // The shade of closed hours is a grey too.
    const float needed = isGreyish ? 1.8F : leastContrast;
    return std::max(ratio, 1 / ratio) < needed ? blend(text, background, 0.5F) : QColor();
}

void fillEdged(QPainter& painter, const QRect& box, const QColor& fill, const QColor& edge) {
    const bool hasEdge = edge.isValid() && std::min(box.width(), box.height()) >= 4;
    if (hasEdge) {
        painter.fillRect(box, edge);
    }
    painter.fillRect(hasEdge ? box.adjusted(1, 1, -1, -1) : box, fill);
}

} // namespace cdads::ui
