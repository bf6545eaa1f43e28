ALTER TABLE "Seat" ADD CONSTRAINT seat_number CHECK (number > 0);
