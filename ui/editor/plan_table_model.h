#pragma once

#include "core/io/base/cells.h"
#include "core/model/instance.h"

#include <QAbstractTableModel>

#include <memory>

namespace cdads::ui {

class PlanDocument;

/// A list of the plan's jobs or stages, followed by one blank row to type a new one into.
/// Every change goes through the document as one step of undo; a refused one changes nothing.
class PlanTableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    explicit PlanTableModel(PlanDocument& document, QObject* parent = nullptr);

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : rows_; }
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : columns_; }
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

    /// The rows without the blank one.
    int itemCount() const { return instance_ ? itemCountOf(instance_->data()) : 0; }

    /// Why the cell would not take this text; empty if it would.
    QString refusal(const QModelIndex& index, const QString& text) const;

    // Each of these returns false after emitting refused().
    bool paste(const QModelIndex& corner, const CellGrid& grid);
    bool fill(const QString& undoName, const QModelIndexList& cells, const std::string& text);
    bool insertItem(int row);
    bool removeItems(QList<int> rows);
    bool swapItems(int one, int other);

signals:
    void refused(const QString& reason);
    void noted(const QString& note);

protected:
    /// The texts and the changes of shape that differ between jobs and stages.
    struct Kind {
        QString blankRowPrompt;
        QString insertName;
        QString removeName;
        QString moveName;
        QString lastItemRefusal;
        void (*insert)(InstanceData&, int);
        void (*remove)(InstanceData&, int);
        void (*swap)(InstanceData&, int, int);
    };

    const Instance& instance() const { return *instance_; }

    virtual const Kind& kind() const = 0;
    virtual int itemCountOf(const InstanceData& data) const = 0;
    virtual int columnCountOf(const InstanceData& data) const = 0;
    virtual QString columnTitle(int column) const = 0;
    virtual QString columnHelp(int column) const = 0;
    virtual QString editName(int column) const = 0;
    virtual QVariant cell(int row, int column, int role) const = 0;
    virtual QVariant rowDecoration(int /*row*/) const { return {}; }
    /// Throws InputError.
    virtual void writeCell(InstanceData& data, int row, int column, const std::string& text,
                           Notes& notes) const = 0;

private:
    void reload();
    void followEdit();
    void writeOrAppend(InstanceData& data, int row, int column, const std::string& text, Notes& notes) const;
    void writeNamingCell(InstanceData& data, int row, int column, const std::string& text,
                         Notes& notes) const;
    bool apply(const QString& undoName, const std::function<void(InstanceData&, Notes&)>& change);

    PlanDocument& document_;
    std::shared_ptr<const Instance> instance_;
    int rows_ = 0;
    int columns_ = 0;
};

} // namespace cdads::ui
