# The plan of Env-A 808.04(c) and its review. The module "monitoring-plan" supplies "plan", the version in force.
facts:
  sent: { label: Day it was sent, type: date, later: true, phrase: "its sending (no receipt is recorded yet)" }
  agencyReceived: { label: Day the department received it, type: date, later: true, phrase: its receipt }
  planEffective: { label: Day this version of the plan took effect, type: date, later: true }

deadlines:
  agency-decision:
    title: Decision on the monitoring plan
    citation: Env-A 808.04(b)(3)
    party: agency
    due: { days: 30, after: { firstKnown: [agencyReceived, sent] } }
    metBy: [approved, denied]
    reopenedBy: send-plan

tracks:
  review:
    title: Review
    start: Being written
    done: Approved
    steps:
      send-plan:
        title: Send it to the department
        recorded: Sent to the department
        from: [Being written, Incomplete, Not approved]
        to: With the department
        sends: plan
        sets: { sent: $date }
        clears: agencyReceived
      approved:
        title: Record the approval
        recorded: The department approved it
        by: agency
        outcome: approved
        from: With the department
        to: Approved
        sets: { planEffective: $date }
        fields:
          reference: { label: The department's reference, required: false }
      received:
        title: Record the day of receipt
        recorded: The department received it
        by: agency
        outcome: received
        optional: true
        from: With the department
        sets: { agencyReceived: $date }
      incomplete:
        title: Record that it is incomplete
        recorded: The department found it incomplete
        citation: Env-A 808.04(d)
        help: The department's 30 days stop, and start again with a complete plan.
        by: agency
        outcome: incomplete
        from: With the department
        to: Incomplete
        clears: [sent, agencyReceived]
        fields:
          missing: { label: What is missing or inaccurate, type: paragraph }
      denied:
        title: Record that it was not approved
        recorded: The department did not approve it
        citation: Env-A 808.04(b)(3)
        by: agency
        outcome: denied
        from: With the department
        to: Not approved
        fields:
          reasons: { label: The department's reasons, type: paragraph }
  later:
    title: Later revisions
    when: planEffective
    start: Optional
    steps:
      revision-ordered:
        title: Record a revision that the department orders
        recorded: The department ordered a revision
        citation: Env-A 808.04(e)(3)
        by: agency
        outcome: revision-requested
        optional: true
        fields:
          order: { label: What must be revised, type: paragraph }
          replyBy: { label: Day by which the department wants it, type: date, required: false }
        opens: { process: monitoring-plan-change, with: { cause: ordered, orderedBy: $replyBy, request.reason: $order } }

forms:
  monitoring-plan:
    title: Monitoring plan
    citation: Env-A 808.04(c)
    fields:
      vendor: { section: (1) The monitoring system, label: Vendor of the system, default: "{{ plan.vendor }}" }
      vendorAddress: { label: Vendor's address, type: paragraph, default: "{{ plan.vendorAddress }}" }
      vendorTelephone: { label: Vendor's telephone, default: "{{ plan.vendorTelephone }}" }
      components:
        label: Analyzers and major components
        type: table
        rowsFrom: planComponents
        columns:
          name: { label: Component, default: "{{ row.name }}" }
          manufacturer: { label: Manufacturer, default: "{{ row.manufacturer }}" }
          model: { label: Model, default: "{{ row.model }}" }
          serialNumber: { label: Serial number, default: "{{ row.serialNumber }}" }
          measurementMethod: { label: Measurement method, default: "{{ row.measurementMethod }}" }
          range: { label: Range, default: "{% if row.span %}0 to {{ row.span }} {{ row.unit }}{% else %}{{ row.range }}{% endif %}" }
      conditioning: { label: Sample gas conditioning system, type: paragraph, default: "{{ plan.conditioning }}" }
      location:
        label: "Location of probes, lines, conditioning, analyzers, flow equipment and data system"
        type: paragraph
        default: "{{ plan.location | default: device.stackDescription }}"
      diagram: { label: Diagram of the system, type: files, default: "{{ plan.diagram }}" }
      acquisition:
        label: "Data acquisition system, with its sampling frequency and averaging"
        type: paragraph
        default: "{{ plan.acquisition }}"
        help: Env-A 808.03 asks for a cycle each minute and hourly averages; for opacity, a reading every 10 seconds and 6-minute averages.
      equations:
        section: (2) Equations
        label: "Equations, with the value and derivation of each constant"
        type: paragraph
        default: "{{ plan.equations }}"
      reporting: { section: (3) Reporting format, label: Format of the quarterly report, type: paragraph, default: "{{ plan.reporting }}" }
      exampleReport: { label: "A complete example, with any electronic report", type: files, default: "{{ plan.exampleReport }}" }
      calibration:
        section: (4) Calibration
        label: "Calibration methods, their frequency, and the path of the gas"
        type: paragraph
        default: "{{ plan.calibration }}"
      periods:
        section: "(5) Excess emissions, downtime and out-of-control periods"
        label: How these periods are determined and reported
        type: paragraph
        default: "{{ plan.periods }}"
      availability:
        label: Method of calculating each monitor's data availability
        type: paragraph
        default: "{{ plan.availability | default: 'Env-A 808.11(c), for every monitor.' }}"
        help: A source under 40 CFR 63 or 75 may choose 40 CFR 75.32 instead (Env-A 808.11(d)).
      storage: { section: (6) Data storage, label: How emissions data is stored, type: paragraph, default: "{{ plan.storage }}" }
      usesCemsData:
        section: (7) Substitute data
        label: Annual emissions are calculated from CEM data
        type: yes-no
        default: "{{ plan.usesCemsData | default: 'true' }}"
      substitution:
        label: Methods of substituting for missing or invalid hours
        type: paragraph
        when: usesCemsData
        default: "{{ plan.substitution }}"
        help: One or more of Env-A 808.12(b)(1) to (4).
      usesFactor:
        section: (8) Emission factors
        label: Annual emissions of a monitored pollutant are calculated from an emission factor
        type: yes-no
        default: "{{ plan.usesFactor | default: 'false' }}"
      factorCalculations: { label: The calculations, type: paragraph, when: usesFactor, default: "{{ plan.factorCalculations }}" }
      factorReason: { label: Why a factor is used in place of CEM data, type: paragraph, when: usesFactor, default: "{{ plan.factorReason }}" }
      factorAccuracy: { label: Accuracy of the two methods compared, type: paragraph, when: usesFactor, default: "{{ plan.factorAccuracy }}" }
      flowAlternative:
        section: Alternative to an in-stack flow monitor
        label: Technical justification of an alternative to an in-stack flow monitor
        type: paragraph
        required: false
        default: "{{ plan.flowAlternative }}"
        help: Only where stack flow is found another way (Env-A 808.03(e)).
