// The program's files are in memory. This keeps the user's own in the browser's database, hands over
// downloads, and takes in what is picked or dropped.

/** @typedef {import("./boids.js").FileSystem} FileSystem */
/** @typedef {{ path: string, bytes: Uint8Array, modified: number }} Kept */

// The first is what the program finds from Emscripten's HOME. The next two are in page.h too.
const SAVES = "/home/web_user/.local/share/boids";
const DOWNLOADS = "/downloads";
const NEXT_VISIT = "/next-visit";
const UPLOADS = "/uploads";

const STORE = "files";

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function answerTo(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Null where the browser keeps nothing for pages. */
export async function openDatabase() {
  try {
    const request = indexedDB.open("boids", 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE, { keyPath: "path" });
    return await answerTo(request);
  } catch {
    return null;
  }
}

/**
 * @param {string} name
 * @param {Blob} content
 */
export function download(name, content) {
  const link = Object.assign(document.createElement("a"), { download: name, href: URL.createObjectURL(content) });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export class Files {
  #fs;
  #database;
  #complain;

  /**
   * The inode of each save as it is in the database, by its path within SAVES. The program replaces
   * a file whole, so any change gives it another. Only changes are written, and so several tabs do
   * not undo each other's.
   * @type {Map<string, number>}
   */
  #stored = new Map();

  /** @type {Set<string>} */
  #leftForNextVisit = new Set();

  /**
   * @param {FileSystem} fs
   * @param {IDBDatabase | null} database
   * @param {(text: string) => void} complain
   */
  constructor(fs, database, complain) {
    this.#fs = fs;
    this.#database = database;
    this.#complain = complain;
    for (const folder of [SAVES, DOWNLOADS, NEXT_VISIT, UPLOADS]) fs.mkdirTree(folder);
    fs.chdir(UPLOADS);
  }

  /**
   * The inode of each file, by its path within the folder.
   * @param {string} folder
   * @returns {[string, number][]}
   */
  #list(folder, within = "") {
    const names = this.#fs.readdir(folder + within).filter((name) => name !== "." && name !== "..");
    return names.flatMap((name) => {
      const path = `${within}/${name}`;
      const { mode, ino } = this.#fs.stat(folder + path);
      return this.#fs.isDir(mode) ? this.#list(folder, path) : [[path, ino]];
    });
  }

  /** Takes in the saves that this tab does not have yet. */
  async restore() {
    if (!this.#database) return;
    const store = this.#database.transaction(STORE).objectStore(STORE);
    const paths = /** @type {string[]} */ (await answerTo(store.getAllKeys()));
    const wanted = paths.filter((path) => !this.#stored.has(path) && !this.#leftForNextVisit.has(path));
    /** @type {Kept[]} */
    const files = await Promise.all(wanted.map((path) => answerTo(store.get(path))));
    for (const { path, bytes, modified } of files) {
      this.#fs.mkdirTree(SAVES + path.slice(0, path.lastIndexOf("/")));
      this.#fs.writeFile(SAVES + path, bytes, { canOwn: true });
      this.#fs.utime(SAVES + path, modified, modified);
      this.#stored.set(path, this.#fs.stat(SAVES + path).ino);
    }
  }

  /**
   * It is all one step, which is sent at once, since the page may be about to go.
   * @param {string} folder
   * @param {string[]} changed
   * @param {string[]} removed
   */
  #write(folder, changed, removed) {
    const fail = () => {
      if (changed.some((path) => path.endsWith(".ini")))
        this.#complain("This browser will not keep your saves once the page is closed. Download those that matter");
    };
    if (changed.length + removed.length === 0) return;
    try {
      if (!this.#database) return fail();
      const transaction = this.#database.transaction(STORE, "readwrite");
      const store = transaction.objectStore(STORE);
      for (const path of changed) {
        const modified = this.#fs.stat(folder + path).mtime.getTime();
        store.put({ path, bytes: this.#fs.readFile(folder + path), modified });
      }
      for (const path of removed) store.delete(path);
      transaction.onabort = fail;
      transaction.commit();
    } catch {
      fail();
    }
  }

  /** Sees to whatever the program has written. */
  flush() {
    const saves = new Map(this.#list(SAVES));
    this.#write(
      SAVES,
      [...saves.keys()].filter((path) => saves.get(path) !== this.#stored.get(path)),
      [...this.#stored.keys()].filter((path) => !saves.has(path)),
    );
    this.#stored = saves;

    // The next page finds these among its saves. This one keeps the last run that it began with.
    const left = this.#list(NEXT_VISIT).map(([path]) => path);
    this.#write(NEXT_VISIT, left, []);
    for (const path of left) {
      this.#leftForNextVisit.add(path);
      this.#fs.unlink(NEXT_VISIT + path);
    }

    for (const [path] of this.#list(DOWNLOADS)) {
      download(path.slice(1), new Blob([this.#fs.readFile(DOWNLOADS + path)], { type: "application/octet-stream" }));
      this.#fs.unlink(DOWNLOADS + path);
    }
  }

  /**
   * Puts them side by side, so that a scene finds its pictures, and returns the name of the one to
   * open; null after a failure.
   * @param {File[]} files
   */
  async takeIn(files) {
    try {
      const contents = await Promise.all(files.map((file) => file.arrayBuffer()));
      for (const [path] of this.#list(UPLOADS)) this.#fs.unlink(UPLOADS + path);
      files.forEach(({ name }, i) => this.#fs.writeFile(name, new Uint8Array(contents[i]), { canOwn: true }));
      return (files.find(({ name }) => !/\.png$/i.test(name)) ?? files[0]).name;
    } catch {
      this.#complain(`${files[0].name} could not be read. It may be a folder, or too large for a browser`);
      return null;
    }
  }
}
