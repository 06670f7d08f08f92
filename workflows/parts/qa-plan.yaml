# The QA/QC plan of Env-A 808.06(b). The module "qa-plan" supplies "plan", the version in force, and "planEdits".
facts:
  planEffective: { label: Day this version of the plan took effect, type: date, later: true }

forms:
  qa-plan:
    title: QA/QC plan
    citation: Env-A 808.06(b)
    help: It starts as the version in force. Where a procedure stands in an attached manual, say where.
    fields:
      systems:
        section: Monitoring systems
        label: Monitors covered
        type: table
        rowsFrom: planSystems
        columns:
          name: { label: Monitor, default: "{{ row.name }}" }
          parameter: { label: Parameter, default: "{{ row.parameter }}" }
          specification: { label: Specification, required: false, default: "{{ row.specification }}" }
      responsibilities: { label: Who is responsible for what, type: paragraph, required: false, default: "{{ plan.responsibilities }}" }
      calibration:
        section: Quality control procedures
        label: Calibration of the monitors
        type: paragraph
        default: "{{ plan.calibration }}"
        help: This and the next four are the written procedures of 40 CFR 60 Appendix F, Procedure 1 section 3 and Procedure 3.
      drift: { label: Drift determination and adjustment, type: paragraph, default: "{{ plan.drift }}" }
      spareParts: { label: Preventive maintenance and spare parts, type: paragraph, default: "{{ plan.spareParts }}" }
      data: { label: "Data recording, calculations and reporting", type: paragraph, default: "{{ plan.data }}" }
      correctiveAction: { label: Corrective action for a malfunctioning system, type: paragraph, default: "{{ plan.correctiveAction }}" }
      maintenance:
        section: (1) Maintenance
        label: Maintenance schedule
        type: table
        default: "{{ plan.maintenance }}"
        columns:
          activity: { label: Activity }
          frequency: { label: How often }
          description: { label: Description, type: paragraph }
      recertifications:
        label: Results of performance specification tests after changes to the system
        type: paragraph
        required: false
        default: "{{ plan.recertifications }}"
        help: Summarize each recertification under Env-A 808.05(e) or (f).
        ifEmpty: None is reported.
      audits: { section: (2) Audits and testing, label: How audits and tests are performed, type: paragraph, default: "{{ plan.audits }}" }
      reports:
        section: (3) Example reports
        label: The reports that document audits and tests
        type: paragraph
        default: "{{ plan.reports }}"
      examples: { label: Example reports and manuals, type: files, default: "{{ plan.examples }}" }
  reasons:
    title: Reasons for the changes
    citation: Env-A 808.06(c)(5)a
    help: A row appears for each part that differs from the version in force.
    fields:
      changes:
        label: Changes and their reasons
        type: table
        rowsFrom: planEdits
        columns:
          part:
            label: Part of the plan
            type: choice
            default: "{{ row.id }}"
            options:
              systems: Monitors covered
              responsibilities: Responsibilities
              calibration: Calibration
              drift: Drift
              spareParts: Preventive maintenance and spare parts
              data: "Data recording, calculations and reporting"
              correctiveAction: Corrective action
              maintenance: Maintenance schedule
              recertifications: Results of performance specification tests
              audits: Audits and testing
              reports: Reports
              examples: Example reports and manuals
          reason: { label: Reason, type: paragraph }

documents:
  qa-plan:
    title: Revised QA/QC plan
    citation: Env-A 808.06(c)(5)a
    template: plans/qa-plan
    layout: report
    signer: official
    needs: [qa-plan, reasons]
    statement: >-
      I am authorized to make this submission for the facility. I certify that the owner or operator is implementing
      this QA/QC plan, and that the plan and its attachments are true, accurate and complete.
