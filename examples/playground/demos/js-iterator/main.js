import { interleave } from "js:iterator";

function* adverts() {
  try {
    for (let number = 1; ; number++) yield `advert ${number}`;
  } finally {
    console.log("The adverts were closed.");
  }
}

const songs = ["Intro", "Encore"];
console.log([...interleave(songs, adverts())]);
