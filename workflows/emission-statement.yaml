id: emission-statement
version: 1
title: Annual emission statement
citation: NHDES Forms INV-N1, INV-N2 and INV-V1
summary: Report the year's NOx, SO2 and VOC from the fuel, coating and monitoring records.
group: Reports
device: none
caseTitle: "Emission statement for {{ facts.year }}"
modules: emission-statement

facts:
  year: { label: Reporting year, type: year, required: true }

deadlines:
  submit:
    title: Annual emission statement
    citation: NHDES emission statement instructions
    due: { day: 04-15, of: year, yearsLater: 1 }
    metBy: send-statement

tracks:
  statement:
    title: Statement
    start: Being prepared
    done: Filed
    steps:
      send-statement:
        title: File the emission statement
        recorded: Emission statement filed
        from: [Being prepared, Revision requested]
        to: Filed
        sends: statement
      revision-requested:
        title: Record a request to revise the statement
        recorded: The department asked for a revised statement
        by: agency
        outcome: revision-requested
        from: Filed
        to: Revision requested
        fields:
          request: { label: What the department asked for, type: paragraph }

forms:
  scope:
    title: Scope
    help: It starts from last year's statement. Check what has changed.
    carriesOver: true
    fields:
      preparer: { section: Person completing the forms, label: Preparer's name, default: "{{ contact.name }}" }
      preparerTitle: { label: Preparer's job title, default: "{{ contact.jobTitle }}" }
      acidRain:
        section: What applies
        label: The facility is subject to the Acid Rain Deposition Act
        type: yes-no
        default: "{{ hasAcidRainLimit }}"
        help: Its permit says so, or has a limit of 1.6 lb of SO2 per MMBtu.
      processes:
        label: Processes that emit VOC
        type: table
        required: false
        rowsFrom: vocProcesses
        help: The schedule is that of the ozone season, June 1 to August 31, which has 13 weeks.
        columns:
          device: { label: Process, type: device, default: "{{ row.id }}" }
          ract: { label: VOC RACT applies, type: yes-no, default: "{{ row.isUnderVocRact }}" }
          hours: { label: Hours a day, type: number, least: 0, most: 24, required: false }
          days: { label: Days a week, type: number, least: 0, most: 7, required: false }
          weeks: { label: Weeks, type: number, least: 0, most: 13, required: false }
      omitted:
        label: Devices left out
        type: table
        required: false
        columns:
          device: { label: Device, type: device }
          reason: { label: Why it is left out }
  sheet:
    title: Inventory sheet
    citation: 40 CFR 60 Appendix D
    help: It starts from last year's sheet. Fuels, coatings, control equipment and emissions come from the records.
    carriesOver: true
    fields:
      wanted:
        label: Include the inventory sheet
        type: yes-no
        default: "true"
        help: Appendix D asks for it from designated facilities, those under a state plan for existing sources.
      stateCode: { section: (b)(1) Codes, label: State code, required: false, when: wanted }
      countyCode: { label: County code, required: false, when: wanted }
      plantCode: { label: Plant code, required: false, when: wanted, default: "{{ facility.agencyNumber }}" }
      points:
        section: (b)(2) Processes
        label: Operation
        type: table
        required: false
        when: wanted
        rowsFrom: emissionPoints
        columns:
          device: { label: Device, type: device, default: "{{ row.id }}" }
          process: { label: Process name, required: false, default: "{{ row.description }}" }
          point: { label: Point code, required: false }
          hours: { label: Hours of operation, type: number, least: 0, most: 8784, required: false }
          mostHeat: { label: Highest heat input, type: number, unit: MMBtu/hr, least: 0, required: false, default: "{{ row.ratedHeatInput }}" }
          mostMaterial: { label: Highest use of coatings, type: number, unit: gal/hr, least: 0, required: false }
      products:
        label: Products
        type: table
        required: false
        when: wanted
        columns:
          device: { label: Device, type: device }
          description: { label: Product }
          most: { label: Most per hour, type: number, least: 0 }
          year: { label: Per year, type: number, least: 0 }
          unit: { label: Unit }
      materials:
        label: Raw materials besides coatings and fuels
        type: table
        required: false
        when: wanted
        columns:
          device: { label: Device, type: device }
          description: { label: Material }
          product: { label: For the product }
          most: { label: Most per hour, type: number, least: 0 }
          year: { label: Per year, type: number, least: 0 }
          unit: { label: Unit }
      wastes:
        label: Solid wastes
        type: table
        required: false
        when: wanted
        columns:
          device: { label: Device, type: device }
          description: { label: Waste }
          year: { label: Per year, type: number, least: 0 }
          unit: { label: Unit }
          disposal: { label: Disposal }
  comments:
    title: Comments
    fields:
      comments:
        label: Comments
        type: table
        required: false
        help: Each is printed on its device's forms. A large change from last year needs one.
        columns:
          device: { label: Device, type: device }
          pollutant: { label: Pollutant, type: choice, required: false, options: [NOx, SO2, VOC, CO, PM] }
          comment: { label: Comment, type: paragraph }
      attachments: { label: Attachments, type: files, required: false }

documents:
  statement:
    title: Annual emission statement
    citation: NHDES Forms INV-N1, INV-N2 and INV-V1
    template: inventory/statement
    layout: report
    signer: official
    needs: [scope, sheet, comments]
