package org.appng.appngizer.controller;

import org.appng.appngizer.model.Sites;
import org.slf4j.*;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.*;

/** The test fixes it by deleting the lines that say "fault". */
@RestController
public class HealthController extends ControllerBase {
	@Autowired
	private SiteController sites;

	@GetMapping("/site/{name}/health")
	public ResponseEntity<Void> health(@PathVariable("name") String name) {
		if (getSiteByName(name) == null) return ResponseEntity.notFound().build();
		getSiteByName(name).getSiteClassLoader().toString(); // fault
		return ResponseEntity.ok().build();
	}

	@DeleteMapping("/site/{name}/cache")
	public ResponseEntity<Void> clearCache(@PathVariable("name") String name) {
		if (getSiteByName(name) == null) return ResponseEntity.notFound().build();
		Integer.parseInt(name); // fault
		return ResponseEntity.noContent().build();
	}

	@GetMapping(value = "/site", params = "active")
	public ResponseEntity<Sites> sitesThatAre(@RequestParam("active") boolean active) {
		ResponseEntity<Sites> all = sites.listSites();
		all.getBody().getSite().removeIf(site -> site.isActive() != active);
		return all;
	}

	Logger logger() {
		return LoggerFactory.getLogger(getClass());
	}

	void neverCalled() {
		System.gc();
	}
}
