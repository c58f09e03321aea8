#pragma once

#include <QPersistentModelIndex>
#include <QPointer>
#include <QStyledItemDelegate>

class QLabel;
class QLineEdit;

namespace cdads::ui {

class PlanTableModel;

/// Edits a cell as text. A bad value is refused on the spot: the editor stays, with the reason beside it.
class CellDelegate final : public QStyledItemDelegate {
    Q_OBJECT

public:
    CellDelegate(const PlanTableModel& model, QObject* parent);

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override;
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override;
    void destroyEditor(QWidget* editor, const QModelIndex& index) const override;

    /// Stores what is being typed, if anything. False if that was refused.
    bool finishEditing();

signals:
    /// Enter has stored the cell.
    void entered();
    void datePicked() const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool acceptsTyped();
    void showReason(const QString& reason);

    const PlanTableModel& model_;
    // Qt makes editors in const functions.
    mutable QPointer<QLineEdit> editor_;
    mutable QPersistentModelIndex edited_;
    QPointer<QLabel> reason_;
};

} // namespace cdads::ui
