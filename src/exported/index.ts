// The script of an exported lesson. The page holds the lesson's text, and this draws it.
import { mount } from 'svelte';
import { attachMaps } from '../lib/lesson/attach-maps.ts';
import type { Exported } from '../lib/lesson/export/page.ts';
import { inBrowser } from '../lib/lesson/homework/in-browser.ts';
import { Scorm, findApi } from '../lib/lesson/homework/scorm.ts';
import { parseLesson } from '../lib/lesson/parse.ts';
import Lesson from '../lib/ui/lesson/Lesson.svelte';
import '../lib/ui/page.css';

const json = document.querySelector('script[type="application/json"]')!.textContent;
const { text, maps, site } = JSON.parse(json) as Exported;
const lesson = attachMaps(parseLesson(text), maps);

const api = findApi(window);
const scorm = api && new Scorm(api, lesson.tasks.length > 0);
if (scorm) {
	// A phone may close a hidden page with no other warning.
	document.addEventListener('visibilitychange', () => document.hidden && scorm.commit());
	addEventListener('pagehide', ({ persisted }) => (persisted ? scorm.commit() : scorm.finish()));
}

const platform = scorm ?? inBrowser(lesson);
mount(Lesson, { target: document.querySelector('main')!, props: { lesson, site, platform } });
