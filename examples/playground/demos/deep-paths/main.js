const game = {
  player: { position: [0, 0], bag: new Map([["coins", 3]]) },
  level: { name: "Cellar" },
};

// A path steps through objects, arrays and maps.
const next = { ...game, player.position[0]: 1, player.bag.coins: 4 };

console.log(next.player);
console.log(game.player);
console.log("Level shared:", next.level === game.level);

// With no spread, paths build what is missing.
console.log(#{ server.tls.port: 443, server.host: "tea.test" });

// After a spread, a typo is an error, and no stray branch.
try {
  console.log({ ...game, player.postion[0]: 1 });
} catch (error) {
  console.log(error);
}
