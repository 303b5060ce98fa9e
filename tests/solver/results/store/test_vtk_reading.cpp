// The frames as VTK itself reads them, and so ParaView.
#include "solver/results/store/recorded_run.h"
#include "solver/results/store/vtu.h"
#include "tests/support/support.h"

#include <QTemporaryDir>
#include <vtkUnstructuredGrid.h>
#include <vtkWarpVector.h>
#include <vtkXMLUnstructuredGridReader.h>

using namespace platecrack;

class TestVtkReading : public QObject {
    Q_OBJECT

private slots:
    void theWarpFilterMovesEachNodeByItsDisplacement_data() {
        QTest::addColumn<QString>("size");
        QTest::newRow("one piece of data") << "2";
        QTest::newRow("several") << "0.13";
    }

    void theWarpFilterMovesEachNodeByItsDisplacement() {
        QFETCH(QString, size);
        const QTemporaryDir scratch;
        const std::filesystem::path folder = scratch.path().toStdString();
        Recording recording;
        runAndRecord(blockCase({"mesh.max_size_mm=" + size.toStdString(), "time.end_s=0.25", "time.adaptive=false",
                                "fracture.enabled=false", "plasticity.enabled=false",
                                "conditions.held={type='fixed',edges='left'}",
                                "conditions.pull={type='displacement',edges='right',x_mm='t',y_mm='-2*t'}"}),
                     {folder, 1}, recording);
        const Frame& frame = *recording.frames.back();
        COMPARE_NEAR(frame.sample("displacement_y", {20, 5}).value(), -0.5, 1e-6);

        vtkNew<vtkXMLUnstructuredGridReader> reader;
        reader->SetFileName((folder / frameFile(recording.frames.size() - 1)).c_str());
        vtkNew<vtkWarpVector> warp;
        warp->SetInputConnection(reader->GetOutputPort());
        warp->SetScaleFactor(10);
        warp->Update();
        const std::string file = contentOf(reader->GetFileName());
        QVERIFY(file.find("ENTITY") == std::string::npos && file.find("displacement_x") == std::string::npos);
        QVERIFY(readVtu(reader->GetFileName()).fields == frame.fields);
        QCOMPARE(warp->GetOutput()->GetNumberOfPoints(), frame.mesh->nodeCount());
        for (int node = 0; node < frame.mesh->nodeCount(); ++node) {
            const double* moved = warp->GetOutput()->GetPoint(node);
            COMPARE_NEAR(moved[0], frame.mesh->nodes[node].x + 10 * frame.fields.at("displacement_x")[node], 1e-5);
            COMPARE_NEAR(moved[1], frame.mesh->nodes[node].y + 10 * frame.fields.at("displacement_y")[node], 1e-5);
            QCOMPARE(moved[2], 0.0);
        }
    }
};

QTEST_GUILESS_MAIN(TestVtkReading)
#include "test_vtk_reading.moc"
