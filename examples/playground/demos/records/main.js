const search = (query) => console.log("Fetching", query);

// With a record as its key, a cache needs no JSON.stringify.
const seen = new Set();
function searchOnce(query) {
  if (seen.has(query)) return console.log("Cached", query);
  seen.add(query);
  search(query);
}

searchOnce(#{ text: "tea", page: 1 });
searchOnce(#{ page: 1, text: "tea" });
searchOnce(#{ text: "tea", page: 2 });

// Nothing that can change gets in.
try {
  searchOnce(#{ text: "tea", since: new Date() });
} catch (error) {
  console.log(error);
}
