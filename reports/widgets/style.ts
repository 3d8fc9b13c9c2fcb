import { scoped } from "../html/style";

export const WIDGET_STYLE = scoped(`
&.rl-scripted .rl-unscripted { display: none; }
& .rl-widget { margin: .6em 0; }
& .rl-widget summary { display: list-item; cursor: pointer; font-weight: 600; }
& .rl-stage { margin-top: .3em; padding: .6em .8em; border: 1px solid var(--rule); border-radius: .4em; }
& .rl-stage:focus { outline: 2px solid #2b6fe088; outline-offset: -1px; }
& .rl-controls { display: flex; flex-wrap: wrap; align-items: center; gap: .45em; }
& button { font: inherit; color: inherit; background: var(--wash); border: 1px solid #888a; border-radius: .3em; padding: .2em .7em; cursor: pointer; }
& button:hover { background: #8883; }
& button:disabled { opacity: .45; cursor: default; }
& input.rl-slider { flex: 1; width: auto; min-width: 6em; }
& .rl-columns { display: flex; flex-wrap: wrap; align-items: flex-start; gap: .4em 1.2em; margin-top: .6em; }
& .rl-columns > div { flex: 2 1 18em; min-width: 0; }
& .rl-columns > .rl-pane { flex: 3 1 24em; position: relative; max-height: 30em; overflow: auto; background: var(--wash); padding: .3em 0; }
& .rl-pane > div { display: flex; align-items: baseline; gap: .7em; padding: 0 .4em; min-height: 1.5em; border-left: 3px solid transparent; }
& .rl-pane small { flex: none; width: 2em; text-align: right; }
& .rl-pane .rl-now { background: #8883; border-left-color: currentColor; }
& .rl-tag { padding: 0 .4em; margin-right: .2em; border: 1px solid; border-radius: .3em; color: var(--hue); font-size: .88em; white-space: nowrap; }
& .rl-panel > p:first-child { margin-top: 0; }
& dl { display: grid; grid-template-columns: auto 1fr; gap: .25em .6em; margin: .6em 0; }
& dt, & dd { margin: 0; padding: 0; width: auto; float: none; font-weight: 400; line-height: 1.4; }
& .rl-value { display: inline-block; padding: 0 .35em; background: #8882; }
& .rl-changed { font-weight: 700; outline: 1px solid; }
& .rl-log { margin: .4em 0; padding-left: 2em; }
& .rl-log li { margin: .15em 0; }
& .rl-answer { padding: .15em .5em; background: #8882; user-select: all; }
`);
