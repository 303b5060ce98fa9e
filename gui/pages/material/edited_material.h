// One of the materials of the case, and the temperature and plastic strain at which the page shows it.
#pragma once

#include "gui/common/document/document.h"
#include "solver/lab/yield_parameters.h"

#include <QTimer>
#include <QWidget>

namespace platecrack {

class EditedMaterial : public QObject {
    Q_OBJECT

public:
    explicit EditedMaterial(Document& document, QObject* parent = nullptr);

    Document& document() const { return document_; }
    const Case& plate() const { return document_.plate(); }
    /// The plate's, and then the others that the case defines or that a region names.
    std::vector<std::string> ids() const;
    /// Changes what the page shows, and nothing in the case.
    void show(const std::string& id);
    /// In a case without a material, that of the one which the first edit makes.
    KeyPath path() const;
    const Tree& tree() const { return document_.tree().at(path()); }
    /// As the solver reads it. A yield surface with a faulty parameter is left out, so that no stand-in is drawn.
    const Material& material() const { return material_; }
    /// A case of this material alone, for the virtual tests.
    Case lab() const;
    /// The first that would make a test or a fit use a stand-in for a faulty value; null if there is none.
    const Problem* problemOfValues() const;
    /// The first problem under a key of the material; null if there is none.
    const Problem* problemUnder(const std::string& key) const;

    /// An empty key stands for the whole material.
    void set(const QString& name, const KeyPath& key, const Tree& value, const QString& gesture = {});

    /// The case's ℓ, if it is a property of the material: in the cohesive model it is not.
    std::optional<double> lengthScale() const;

    MaterialCondition condition() const { return condition_; }
    void setCondition(MaterialCondition condition);

signals:
    /// Only for what the page shows: the material, the choices of model, the temperatures and the condition.
    void changed();

private:
    void follow();

    Document& document_;
    std::string shown_; ///< Empty for the plate's.
    Material material_;
    MaterialCondition condition_;
    Tree seen_;
};

/// A part of the page that is costly to draw. It is drawn only while it is visible, and once for a burst of changes.
class MaterialView : public QWidget {
public:
    explicit MaterialView(EditedMaterial& edited, QWidget* parent = nullptr);

protected:
    virtual void redraw() = 0;
    void invalidate();
    EditedMaterial& edited() const { return edited_; }
    void showEvent(QShowEvent* event) override;

private:
    void catchUp();

    EditedMaterial& edited_;
    QTimer drawing_;
    bool stale_ = true;
};

} // namespace platecrack
