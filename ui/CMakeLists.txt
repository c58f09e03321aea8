find_package(QCustomPlotQt6 REQUIRED)

# The open plan and its solver thread: no widgets.
add_library(cdads_document STATIC
    document/autosave.cpp
    document/plan_command.cpp
    document/plan_document.cpp
    document/plan_edits.cpp
    document/plan_schedules.cpp
    document/recovery_file.cpp
    document/selection.h
    document/solve_session.cpp
    document/solver_thread.cpp
    document/study_session.cpp
    document/what_if_run.cpp
    document/workbench.cpp
)
set_target_properties(cdads_document PROPERTIES AUTOMOC ON)
target_link_libraries(cdads_document PUBLIC cdads::core Qt6::Gui)
limit_optimisation(cdads_document 1)

add_library(cdads_ui STATIC
    common/actions.cpp
    application.cpp
    editor/cell_delegate.cpp
    editor/date_table_model.cpp
    editor/editor_panel.cpp
    editor/field_table_model.cpp
    editor/fixed_list.cpp
    editor/frozen_column_table.cpp
    editor/job_table_model.cpp
    editor/plan_table.cpp
    editor/plan_table_model.cpp
    editor/stage_table_model.cpp
    experiments/case_picker.cpp
    experiments/contender_list.cpp
    experiments/experiments_view.cpp
    experiments/gap_charts.cpp
    experiments/result_tabs.cpp
    export/chart_exporter.cpp
    export/chart_file.cpp
    export/chart_pages.cpp
    export/time_axis.cpp
    export/vector_file.cpp
    files/background_work.cpp
    files/examples.cpp
    files/file_writer.cpp
    files/generator_dialog.cpp
    files/instance_picker.cpp
    files/plan_opener.cpp
    files/plan_saver.cpp
    common/recent_files.cpp
    files/recovery_offer.cpp
    gantt/band_layout.cpp
    gantt/bar_labels.cpp
    gantt/bar_painter.cpp
    gantt/decorations.cpp
    gantt/gantt_chart.cpp
    gantt/gantt_plot.cpp
    gantt/gantt_scene.cpp
    gantt/hatching.cpp
    gantt/job_finder.cpp
    gantt/legend.cpp
    gantt/overlays.cpp
    gantt/rule_marks.cpp
    gantt/stage_picture.cpp
    gantt/task_navigation.cpp
    gantt/time_ticks.cpp
    guide_window.cpp
    help.cpp
    import/import_dialog.cpp
    import/import_form.cpp
    import/processor_strip.cpp
    import/question_panel.cpp
    import/role_names.cpp
    import/sheet_model.cpp
    import/sheet_preview.cpp
    import/table_import.cpp
    inspector/inspector.cpp
    inspector/task_text.cpp
    learn/bound_lesson.cpp
    learn/challenge_lesson.cpp
    learn/learn_view.cpp
    learn/lesson.cpp
    learn/lesson_shop.cpp
    learn/ordering_lesson.cpp
    learn/player.cpp
    learn/scheme_lesson.cpp
    learn/slide.cpp
    learn/slide_gantt.cpp
    learn/slide_view.cpp
    learn/strategy_lesson.cpp
    learn/tree_drawing.cpp
    learn/tree_lesson.cpp
    main_window.cpp
    menus.cpp
    common/notice_bar.cpp
    plan_view.cpp
    progress/key_figures.cpp
    progress/progress_chart.cpp
    progress/solve_log.cpp
    solving/advanced_dialog.cpp
    solving/solve_controls.cpp
    style/charts.cpp
    style/colouring.cpp
    style/colours.cpp
    style/icons.cpp
    style/label.cpp
    style/rule_wording.cpp
    style/studio_style.cpp
    style/theme.cpp
    style/wording.cpp
    view_switch.cpp
    views/colour_choice.cpp
    views/compare_view.cpp
    views/job_view.cpp
    views/kept_list.cpp
    views/legend_bar.cpp
    views/load_view.cpp
    views/report_table.cpp
    views/schedule_tabs.cpp
    views/solution_view.cpp
    views/task_view.cpp
    views/what_if_view.cpp
    welcome/example_card.cpp
    welcome/welcome_page.cpp
    workbench/area_tools.cpp
    workbench/calendar_dialog.cpp
    workbench/constraint_dialogs.cpp
    workbench/form_dialog.cpp
    workbench/move_tool.cpp
    workbench/plan_commands.cpp
    ../resources/docs.qrc
    ../resources/resources.qrc
)
set_target_properties(cdads_ui PROPERTIES AUTOMOC ON AUTORCC ON)
target_compile_definitions(cdads_ui PUBLIC QCUSTOMPLOT_USE_LIBRARY)
target_link_libraries(cdads_ui
    PUBLIC cdads_document Qt6::Widgets
    PRIVATE Qt6::Charts Qt6::Concurrent Qt6::PrintSupport Qt6::Svg QCustomPlotQt6::QCustomPlotQt6
)
limit_optimisation(cdads_ui 1)
target_precompile_headers(cdads_ui PRIVATE <QApplication> <QPainter> <QWidget>)
