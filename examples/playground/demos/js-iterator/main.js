import { interleave, slice } from "js:iterator";

function* adverts() {
  try {
    for (let number = 1; ; number++) yield `advert ${number}`;
  } finally {
    console.log("The adverts were closed.");
  }
}

const songs = ["Intro", "Encore"];
console.log([...interleave(songs, adverts())]);

// slice takes nothing past its end.
console.log([...slice(adverts(), 2, 4)]);
