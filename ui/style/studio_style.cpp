#include "ui/style/studio_style.h"

#include "ui/style/colours.h"

#include <QPainter>
#include <QStyleOption>

namespace cdads::ui {

void StudioStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                                const QWidget* widget) const {
    QProxyStyle::drawPrimitive(element, option, painter, widget);
    if ((element == PE_IndicatorCheckBox || element == PE_IndicatorRadioButton) &&
        option->state.testFlag(State_Enabled)) {
        const Colours colours(option->palette);
        painter->save();
        painter->setPen(option->state.testFlag(State_HasFocus) ? colours.accent : colours.mutedText);
        painter->setBrush(Qt::NoBrush);
        if (element == PE_IndicatorCheckBox) {
            painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        } else {
            painter->setRenderHint(QPainter::Antialiasing);
            painter->drawEllipse(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5));
        }
        painter->restore();
    }
}

void StudioStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const {
    QProxyStyle::drawControl(element, option, painter, widget);
    if (element == CE_TabBarTabShape && option->state.testFlag(State_Selected)) {
        const QRect& tab = option->rect;
        painter->fillRect(tab.left() + 1, tab.top(), tab.width() - 2, 2, Colours(option->palette).accent);
    }
}

} // namespace cdads::ui
