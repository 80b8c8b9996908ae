// Most of HTML, with the classes of Bootstrap and Bulma on it.
const INPUTS = 'text checkbox radio range color file date number search password submit image hidden'.split(
  ' ',
);

document.body.innerHTML = `
  <header class="navbar"><nav><a href="#a" class="nav-link">Link</a><a>No link</a></nav></header>
  <main class="container"><h1 class="title">One</h1><h3>Three</h3><p hidden>Gone</p>
  <p>A <b>b</b> <em>em</em> <small>small</small> <sub>sub</sub> <mark>mark</mark> <abbr title="t">abbr</abbr> <s>s</s> <q>q</q>
  <code>code <span>in</span></code> <kbd>K</kbd><br></p><pre><code>block</code></pre><blockquote>Said</blockquote><hr>
  <ul class="list-group"><li class="list-group-item">a<ol type="a"><li>b</li></ol></li></ul><dl><dt>t</dt><dd>d</dd></dl>
  <table class="table" cellspacing="3"><caption>c</caption><thead><tr><th>h</th></tr></thead><tbody><tr><td align="right" nowrap>d</td></tr></tbody></table>
  <form><fieldset><legend>L</legend><label class="form-label">Label</label>
  ${INPUTS.map((type) => `<input type="${type}">`).join('')}<input disabled class="form-control input"><input type="checkbox" checked class="form-check-input">
  <select class="form-select"><optgroup label="g"><option>a</option></optgroup></select><select multiple><option>b</option></select><select disabled></select>
  <textarea class="textarea"></textarea><button class="btn btn-primary button is-link">Go</button><button disabled>No</button><output></output></fieldset></form>
  <progress class="progress" value="0.4"></progress><meter></meter><details open><summary>S</summary>D</details><dialog>Shut</dialog>
  <figure><img alt="" width="20" height="10"><figcaption>F</figcaption></figure><canvas></canvas><video></video><p contenteditable dir="rtl">E</p>
  <div class="card notification"><span class="badge tag">Tag</span></div>
  <svg width="24" height="24" fill="none" stroke="currentColor" stroke-width="1.5" stroke-linecap="round"><g opacity=".5" transform="translate(2 3)">
  <circle cx="4" cy="4" r="2" fill="#0af" /><rect width="4" height="50%" rx="1" /><text font-size="9">T</text></g></svg></main>`;
