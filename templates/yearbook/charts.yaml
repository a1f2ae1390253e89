# The charts of the sky: each month's, the finders, the elongations and the analemma.
parts:
  month_sky:
    - clock: civil
      blocks:
        - heading: {key: sky.title}
        - figure: {kind: month_sky, height: [0.85, 1.11]}
        - when: {from: sky_chart_times}
          text: {from: sky_charts, key: sky.holds, style: note}
        - unless: {from: sky_chart_times}
          text: {from: sky_charts, key: sky.never_dark, style: note}
        - list: {from: sky_chart_times, items: sky.also, form: leaders, across: 4, style: note}
        - when: {from: sky_chart_times}
          blocks:
            - text: {key: sky.binoculars, style: note}
            - list: {from: sky_chart_objects, items: sky.object, form: run-in, style: note}
        - text: {key: sky.use, style: note}
        - when: {from: sky_charts, where: {top: pole}}
          text: {key: sky.at_pole, style: note}

sections:
  analemma:
    title: analemma.title
    opens: any
    blocks:
      - heading: {key: analemma.title, level: 1}
      - figure: {kind: analemma, height: [0.8, 1.3]}
      - text: {key: analemma.note, style: note}

  elongations:
    title: elongations.title
    opens: any
    blocks:
      - heading: {key: elongations.title, level: 1}
      - figure: {kind: elongations, height: [0.8, 1.35]}
      - text: {key: elongations.note, style: note}

  finders:
    title: finders.title
    opens: any
    blocks:
      - pages:
          - blocks:
              - heading: {key: finders.loops, level: 1}
              - each:
                  from: finders
                  except: {body: [uranus, neptune]}
                  by: body
                  blocks:
                    - text: {key: finders.caption, style: note}
                    - figure: {kind: finder, height: [0.3, 0.66]}
          - blocks:
              - heading: {key: finders.distant, level: 1}
              - each:
                  from: finders
                  where: {body: [uranus, neptune]}
                  by: body
                  blocks:
                    - text: {key: finders.caption, style: note}
                    - figure: {kind: finder, height: [0.35, 0.62]}
              - text: {key: finders.note, style: note}
