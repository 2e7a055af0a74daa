// A controller that loopwire has exported, for an Arduino Uno. It does nothing until a host arms it.
// controller.c is the diagram, and diagram.h and glue.c tie it to the rest, which is the same for every diagram.
#include "requests.h"

void setup() {
  paintStack();
  startBoard();
  startTimers();
}

void loop() {
  if (mode == RUNNING && isHostSilent()) halt(HOST_SILENT);
  if (mode == REHEARSED) judgeRehearsal();
  if (isReportDue) {
    report.type = REPORT;
    report.time = micros();
    sendFrame(report);
    isReportDue = false;
  } else if (isEndingDue) {
    isEndingDue = false;
    sendStatus(ENDING, 0);
  }
  serve(answer);
}
