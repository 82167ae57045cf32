<script setup>
import { computed, shallowRef } from "vue";
import hall from "./hall.json" with { type: "json" };

/** A seat is a record, so it is a key by value. */
const seatsOf = (row) => Array.from({ length: hall.seatsInRow }, (_, index) => #{ row, number: index + 1 });

const booking = shallowRef({ seats: new Map() });
const total = computed(() => [...booking.value.seats.values()].reduce((sum, price) => sum + price, 0));

function toggle(seat) {
  const before = booking.value;
  booking.value = before.seats.has(seat) ? before.{ delete seats[seat] } : before.{ seats[seat]: hall.price };
}
</script>

<template>
  <p v-for="row in hall.rows" :key="row">
    <label v-for="seat in seatsOf(row)" :key="seat.number">
      <input type="checkbox" :checked="booking.seats.has(seat)" @change="toggle(seat)" />
      {{ seat.row }}{{ seat.number }}
    </label>
  </p>
  <output>Total: {{ total }}</output>
</template>
