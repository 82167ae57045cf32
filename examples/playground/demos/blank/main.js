console.log(#{ hello: #["world"] });
